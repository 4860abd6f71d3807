package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Problem;
import bitgrade.harness.intake.Submission;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Makes the program from the common build, and from the builds of the exercises that needed their own. */
final class Assembly {
    private final Submission submission;
    private final List<Class<?>> interfaces;
    private final CopyEvidence evidence;
    private final ErrorWording wording;
    private final Notes notes;
    private final Linker linker = new Linker();
    private final Set<String> gradedPaths = new TreeSet<>();

    /** The submission holds its sources as they were compiled. */
    Assembly(Submission submission, List<Class<?>> interfaces, ErrorWording wording, Notes notes) {
        this.submission = submission;
        this.interfaces = interfaces;
        this.evidence = new CopyEvidence(submission);
        this.wording = wording;
        this.notes = notes;
    }

    Program of(Build common, Map<Class<?>, Build> own, List<CompileRounds.BrokenBody> bodies) {
        Finder finder = finder(common);
        Map<Class<?>, Lookup> solutions = new LinkedHashMap<>();
        for (Class<?> wanted : interfaces) {
            Build build = own.getOrDefault(wanted, common);
            Finder used = own.containsKey(wanted) ? finder(build) : finder;
            Lookup lookup = used.find(wanted);
            gradedPaths.addAll(used.explainedPaths());
            solutions.put(wanted, lookup instanceof Lookup.Found found ? link(build, found, !own.isEmpty()) : lookup);
        }
        Set<String> usedApart = new HashSet<>();
        own.values().forEach(build -> usedApart.addAll(build.sources.texts.keySet()));
        new FileAccount(evidence, gradedPaths, notes).tell(submission, common, usedApart);
        finder.noteOtherFailures(usedApart);
        List<Build> builds =
                Stream.concat(Stream.of(common), own.values().stream()).toList();
        builds.forEach(build ->
                build.brokenBodies.forEach(body -> notes.add("note.method", body.method(), wording.why(body))));
        Stream<Problem> problems = Stream.concat(
                builds.stream()
                        .flatMap(build -> build.failures().stream())
                        .flatMap(failure -> failure.problems().stream()),
                bodies.stream().flatMap(body -> body.problems().stream()));
        return new Program(
                own.isEmpty() ? common.runnableClasses() : linker.classes(),
                sourcesAt(own.isEmpty() ? common.sources.pathByClass : linker.pathByClass()),
                Collections.unmodifiableMap(solutions),
                bodies.stream().map(wording::of).toList(),
                notes.remarks(),
                wording.doubts(problems));
    }

    private Finder finder(Build build) {
        return new Finder(build, interfaces, evidence, wording, notes);
    }

    private Lookup link(Build build, Lookup.Found found, boolean severalBuilds) {
        gradedPaths.addAll(build.pathsNeededBy(found.className()));
        String name = severalBuilds ? linker.add(build, found.className()) : found.className();
        if (!name.equals(found.className())) {
            notes.add("note.renamed", build.pathOf(found.className()), Names.shown(name));
        }
        return new Lookup.Found(name);
    }

    private Map<String, Submission.Source> sourcesAt(Map<String, String> pathByClass) {
        Map<String, Submission.Source> byPath = new HashMap<>();
        submission.sources().forEach(source -> byPath.put(source.path(), source));
        Map<String, Submission.Source> sources = new TreeMap<>();
        pathByClass.forEach((name, path) -> sources.put(name, Objects.requireNonNull(byPath.get(path))));
        return sources;
    }
}
