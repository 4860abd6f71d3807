package bitgrade.harness.compile.rounds;

import bitgrade.harness.compile.selection.ClassFileSelection;
import bitgrade.harness.compile.selection.DuplicateClass;
import bitgrade.harness.compile.selection.FailedFile;
import bitgrade.harness.compile.selection.ProvidedClasses;
import bitgrade.harness.compile.selection.SourceSelection;
import bitgrade.harness.compile.selection.UnusedFile;
import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassGraph;
import bitgrade.harness.support.classfile.ClassInfo;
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
public final class BuildResult {
    public final List<UnusedFile> leftOut;
    public final SourceSelection sources;
    public final List<CompileRounds.BrokenBody> brokenBodies;
    public final ClassGraph hierarchy;

    /** The student's classes by binary name, the defective ones included. */
    public final Map<String, ClassInfo> own;

    private final ClassFileSelection submitted;
    private final Set<String> fromSources;
    private final List<FailedFile> failedSources;
    private final ProvidedClasses api;

    public BuildResult(
            SourceSelection sources,
            ClassFileSelection submitted,
            Map<String, byte[]> compiled,
            List<FailedFile> failed,
            List<CompileRounds.BrokenBody> brokenBodies,
            ProvidedClasses api) {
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
        this.hierarchy = new ClassGraph(
                Stream.concat(own.values().stream(), api.classes().stream()).toList());
    }

    public Map<String, byte[]> runnableClasses() {
        Map<String, byte[]> classes = new TreeMap<>();
        own.forEach((name, info) -> classes.put(name, info.bytes()));
        classes.keySet().removeAll(submitted.defects.keySet());
        return Collections.unmodifiableMap(classes);
    }

    public boolean isRunnable(ClassInfo info) {
        return !submitted.defects.containsKey(info.name());
    }

    public boolean isFromSource(ClassInfo info) {
        return isFromSource(info.name());
    }

    public boolean isFromSource(String name) {
        return fromSources.contains(name);
    }

    /** The source or class file that one of the student's classes came from. */
    public String pathOf(String name) {
        ClassInfo handedIn = submitted.chosen.get(name);
        return handedIn != null ? handedIn.path() : sources.pathByClass.getOrDefault(BinaryNames.topLevel(name), name);
    }

    /** The files of a class and of all that it uses. */
    public Set<String> pathsNeededBy(String name) {
        return hierarchy.neededBy(name).stream()
                .filter(own::containsKey)
                .map(this::pathOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Each class that another file had first. */
    public List<DuplicateClass> repeats() {
        return Stream.concat(sources.repeats.stream(), submitted.repeats.stream())
                .toList();
    }

    public boolean isOfTheApi(ClassInfo info) {
        return api.owns(info.name());
    }

    /** The student's classes and interfaces that implement or extend an interface. */
    public List<ClassInfo> implementing(SolutionSpec wanted) {
        return hierarchy.below(wanted.name()).stream()
                .filter(info -> own.containsKey(info.name()))
                .toList();
    }

    public List<FailedFile> failures() {
        return Stream.concat(failedSources.stream(), submitted.failures().stream())
                .toList();
    }

    /** The failed sources that are meant to implement an interface, going by simple names. */
    public List<FailedFile> failedSourcesFor(SolutionSpec wanted) {
        Map<String, List<String>> heirs = new HashMap<>();
        heirs.put("", new ArrayList<>(List.of(wanted.simpleName())));
        hierarchy.below(wanted.name()).forEach(info -> add(heirs, "", Set.of(BinaryNames.simple(info.name()))));
        for (FailedFile failure : failedSources) {
            for (SourceOutline.Type type : failure.file().types()) {
                type.supertypes().forEach(parent -> add(heirs, parent, Set.of(type.name())));
            }
        }
        Set<String> family = ClassGraph.reach("", name -> heirs.getOrDefault(name, List.of()));
        return failedSources.stream()
                .filter(failure -> failure.file().types().stream()
                        .anyMatch(type -> !Collections.disjoint(family, type.supertypes())))
                .toList();
    }

    private static void add(Map<String, List<String>> heirs, String parent, Set<String> names) {
        heirs.computeIfAbsent(parent, key -> new ArrayList<>()).addAll(names);
    }

    /** The corrupt files in which the interface's name can still be seen. */
    public List<FailedFile> corruptClassesFor(SolutionSpec wanted) {
        String internalName = wanted.name().replace('.', '/');
        return submitted.corrupt.stream()
                .filter(file -> file.couldBe(wanted.name())
                        || new String(file.bytes(), StandardCharsets.UTF_8).contains(internalName))
                .map(ClassFileSelection.Corrupt::failure)
                .toList();
    }

    /** The unusable files among those that a class needs. */
    public List<FailedFile> failuresNeededBy(ClassInfo solution) {
        Set<String> needed = hierarchy.neededBy(solution.name());
        Set<String> absent = needed.stream()
                .filter(name -> !own.containsKey(name) && !api.owns(name) && !ProvidedClasses.inReservedPackage(name))
                .collect(Collectors.toSet());
        List<FailedFile> failures = new ArrayList<>();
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
