package bitgrade.harness.compile;

import bitgrade.harness.compile.rounds.BuildResult;
import bitgrade.harness.compile.rounds.CompileRounds;
import bitgrade.harness.compile.rounds.ErrorWording;
import bitgrade.harness.compile.rounds.RemarkCollector;
import bitgrade.harness.compile.selection.CopyEvidence;
import bitgrade.harness.compile.solution.SolutionFinder;
import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.classfile.BinaryNames;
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
final class BuildAssembler {
    private final Submission submission;
    private final Map<String, SolutionSpec> specs;
    private final CopyEvidence evidence;
    private final ErrorWording wording;
    private final RemarkCollector notes;
    private final BuildLinker linker = new BuildLinker();
    private final Set<String> gradedPaths = new TreeSet<>();

    /** The submission holds its sources as they were compiled. */
    BuildAssembler(
            Submission submission, Map<String, SolutionSpec> specs, ErrorWording wording, RemarkCollector notes) {
        this.submission = submission;
        this.specs = specs;
        this.evidence = new CopyEvidence(submission);
        this.wording = wording;
        this.notes = notes;
    }

    CompiledSubmission of(
            BuildResult common, Map<SolutionSpec, BuildResult> own, List<CompileRounds.BrokenBody> bodies) {
        SolutionFinder finder = finder(common);
        Map<String, SolutionLookup> solutions = new LinkedHashMap<>();
        for (Map.Entry<String, SolutionSpec> exercise : specs.entrySet()) {
            SolutionSpec wanted = exercise.getValue();
            BuildResult build = own.getOrDefault(wanted, common);
            SolutionFinder used = own.containsKey(wanted) ? finder(build) : finder;
            SolutionLookup lookup = used.find(wanted);
            gradedPaths.addAll(used.explainedPaths());
            solutions.put(
                    exercise.getKey(),
                    lookup instanceof SolutionLookup.Found found ? link(build, found, !own.isEmpty()) : lookup);
        }
        Set<String> usedApart = new HashSet<>();
        own.values().forEach(build -> usedApart.addAll(build.sources.texts.keySet()));
        new LeftOutFiles(evidence, gradedPaths, notes).tell(submission, common, usedApart);
        finder.noteOtherFailures(usedApart);
        List<BuildResult> builds =
                Stream.concat(Stream.of(common), own.values().stream()).toList();
        builds.forEach(build ->
                build.brokenBodies.forEach(body -> notes.add("note.method", body.method(), wording.why(body))));
        Stream<CompileProblem> problems = Stream.concat(
                builds.stream()
                        .flatMap(build -> build.failures().stream())
                        .flatMap(failure -> failure.problems().stream()),
                bodies.stream().flatMap(body -> body.problems().stream()));
        return new CompiledSubmission(
                own.isEmpty() ? common.runnableClasses() : linker.classes(),
                sourcesAt(own.isEmpty() ? common.sources.pathByClass : linker.pathByClass()),
                Collections.unmodifiableMap(solutions),
                bodies.stream().map(wording::of).toList(),
                notes.remarks(),
                wording.doubts(problems));
    }

    private SolutionFinder finder(BuildResult build) {
        return new SolutionFinder(build, List.copyOf(specs.values()), evidence, wording, notes);
    }

    private SolutionLookup link(BuildResult build, SolutionLookup.Found found, boolean severalBuilds) {
        gradedPaths.addAll(build.pathsNeededBy(found.className()));
        String name = severalBuilds ? linker.add(build, found.className()) : found.className();
        if (!name.equals(found.className())) {
            notes.add("note.renamed", build.pathOf(found.className()), BinaryNames.shown(name));
        }
        return new SolutionLookup.Found(name);
    }

    private Map<String, Submission.Source> sourcesAt(Map<String, String> pathByClass) {
        Map<String, Submission.Source> byPath = new HashMap<>();
        submission.sources().forEach(source -> byPath.put(source.path(), source));
        Map<String, Submission.Source> sources = new TreeMap<>();
        pathByClass.forEach((name, path) -> sources.put(name, Objects.requireNonNull(byPath.get(path))));
        return sources;
    }
}
