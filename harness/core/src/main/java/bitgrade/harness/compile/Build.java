package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Hierarchy;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Outline;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that came of a submission's sources and class files. */
final class Build {
    final List<LeftOut> leftOut;
    final SourceChoice sources;
    final List<CompileRounds.BrokenBody> brokenBodies;
    final Hierarchy hierarchy;

    /** The student's classes by binary name, the defective ones included. */
    final Map<String, ClassInfo> own;

    private final ClassChoice submitted;
    private final Set<String> fromSources;
    private final List<Failure> failedSources;
    private final Api api;

    Build(
            SourceChoice sources,
            ClassChoice submitted,
            Map<String, byte[]> compiled,
            List<Failure> failed,
            List<CompileRounds.BrokenBody> brokenBodies,
            Api api) {
        this.brokenBodies = brokenBodies;
        this.leftOut = Stream.concat(sources.leftOut.stream(), submitted.leftOut.stream())
                .toList();
        this.sources = sources;
        this.submitted = submitted;
        this.fromSources = compiled.keySet();
        this.failedSources = failed;
        this.api = api;
        this.own = new TreeMap<>(submitted.chosen);
        compiled.forEach((name, bytes) -> ClassInfo.read("", bytes).ifPresent(info -> own.put(name, info)));
        own.keySet().removeIf(api::owns);
        this.hierarchy = new Hierarchy(
                Stream.concat(own.values().stream(), api.classes().stream()).toList());
    }

    Map<String, byte[]> runnableClasses() {
        Map<String, byte[]> classes = new TreeMap<>();
        own.forEach((name, info) -> classes.put(name, info.bytes()));
        classes.keySet().removeAll(submitted.defects.keySet());
        return Collections.unmodifiableMap(classes);
    }

    boolean isRunnable(ClassInfo info) {
        return !submitted.defects.containsKey(info.name());
    }

    boolean isFromSource(ClassInfo info) {
        return isFromSource(info.name());
    }

    boolean isFromSource(String name) {
        return fromSources.contains(name);
    }

    /** The source or class file that one of the student's classes came from. */
    String pathOf(String name) {
        ClassInfo handedIn = submitted.chosen.get(name);
        return handedIn != null ? handedIn.path() : sources.pathByClass.getOrDefault(Names.topLevel(name), name);
    }

    /** The files of a class and of all that it uses. */
    Set<String> pathsNeededBy(String name) {
        return hierarchy.neededBy(name).stream()
                .filter(own::containsKey)
                .map(this::pathOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Each class that another file had first. */
    List<Repeat> repeats() {
        return Stream.concat(sources.repeats.stream(), submitted.repeats.stream())
                .toList();
    }

    boolean isOfTheApi(ClassInfo info) {
        return api.owns(info.name());
    }

    /** The student's classes and interfaces that implement or extend an interface. */
    List<ClassInfo> implementing(Class<?> wanted) {
        return hierarchy.below(wanted.getName()).stream()
                .filter(info -> own.containsKey(info.name()))
                .toList();
    }

    List<Failure> failures() {
        return Stream.concat(failedSources.stream(), submitted.failures().stream())
                .toList();
    }

    /** The failed sources that are meant to implement an interface, going by simple names. */
    List<Failure> failedSourcesFor(Class<?> wanted) {
        Map<String, List<String>> heirs = new HashMap<>();
        heirs.put("", new ArrayList<>(List.of(wanted.getSimpleName())));
        hierarchy.below(wanted.getName()).forEach(info -> add(heirs, "", Set.of(Names.simple(info.name()))));
        for (Failure failure : failedSources) {
            for (Outline.Type type : failure.file().types()) {
                type.supertypes().forEach(parent -> add(heirs, parent, Set.of(type.name())));
            }
        }
        Set<String> family = Hierarchy.reach("", name -> heirs.getOrDefault(name, List.of()));
        return failedSources.stream()
                .filter(failure -> failure.file().types().stream()
                        .anyMatch(type -> !Collections.disjoint(family, type.supertypes())))
                .toList();
    }

    private static void add(Map<String, List<String>> heirs, String parent, Set<String> names) {
        heirs.computeIfAbsent(parent, key -> new ArrayList<>()).addAll(names);
    }

    /** The corrupt files in which the interface's name can still be seen. */
    List<Failure> corruptClassesFor(Class<?> wanted) {
        String internalName = wanted.getName().replace('.', '/');
        return submitted.corrupt.stream()
                .filter(file -> file.couldBe(wanted.getName())
                        || new String(file.bytes(), StandardCharsets.UTF_8).contains(internalName))
                .map(ClassChoice.Corrupt::failure)
                .toList();
    }

    /** The unusable files among those that a class needs. */
    List<Failure> failuresNeededBy(ClassInfo solution) {
        Set<String> needed = hierarchy.neededBy(solution.name());
        Set<String> absent = needed.stream()
                .filter(name -> !own.containsKey(name) && !api.owns(name) && !Api.inReservedPackage(name))
                .collect(Collectors.toSet());
        List<Failure> failures = new ArrayList<>();
        submitted.defects.forEach((name, failure) -> {
            if (needed.contains(name)) {
                failures.add(failure);
            }
        });
        submitted.corrupt.stream()
                .filter(file -> absent.stream().anyMatch(file::couldBe))
                .forEach(file -> failures.add(file.failure()));
        failedSources.stream()
                .filter(failure -> failure.file().types().stream()
                        .anyMatch(type -> absent.contains(failure.file().nameOf(type))))
                .forEach(failures::add);
        return failures;
    }
}
