package bitgrade.harness.compile.solution;

import bitgrade.harness.compile.rounds.BuildResult;
import bitgrade.harness.compile.rounds.CompilerRuns;
import bitgrade.harness.compile.rounds.ErrorWording;
import bitgrade.harness.compile.rounds.RemarkCollector;
import bitgrade.harness.compile.selection.CopyEvidence;
import bitgrade.harness.compile.selection.FailedFile;
import bitgrade.harness.compile.syntax.CompileProblem;
import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.SkippedFile;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassInfo;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.runtime.NotCompiled;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the class that solves each exercise, or says why there is none. */
public final class SolutionFinder {
    private final BuildResult build;
    private final List<SolutionSpec> interfaces;
    private final CopyEvidence evidence;
    private final ErrorWording wording;
    private final Messages messages;
    private final RemarkCollector notes;
    private final Set<String> explainedPaths = new HashSet<>();

    public SolutionFinder(
            BuildResult build,
            List<SolutionSpec> interfaces,
            CopyEvidence evidence,
            ErrorWording wording,
            RemarkCollector notes) {
        this.build = build;
        this.interfaces = interfaces;
        this.evidence = evidence;
        this.wording = wording;
        this.messages = wording.messages();
        this.notes = notes;
    }

    public SolutionLookup find(SolutionSpec wanted) {
        return wanted.match() == SolutionSpec.Match.BY_NAME ? findNamed(wanted) : findImplementing(wanted);
    }

    /** A class in the right package that is begun beats any other, and one that is begun beats a stub. */
    private SolutionLookup findNamed(SolutionSpec wanted) {
        NamedClasses named = new NamedClasses(build, wanted, interfaces);
        List<ClassInfo> all = named.compiled();
        List<FailedFile> failed = named.failed();
        boolean exactFailed = failed.stream()
                .anyMatch(failure -> failure.file().packageName().equals(BinaryNames.packageOf(wanted.name())));
        if (!failed.isEmpty() && (exactFailed || all.stream().noneMatch(this::isStarted))) {
            return notCompiled("not-compiled.source", wanted, failed);
        }
        if (all.isEmpty()) {
            return named.missing(messages);
        }
        List<ClassInfo> best =
                prefer(prefer(all, this::isStarted), info -> info.name().equals(wanted.name()));
        ClassInfo chosen = prefer(evidence.likeliest(best, this::pathOf), info -> !hasBrokenBody(info))
                .get(0);
        all.stream()
                .filter(info -> !info.name().equals(chosen.name()) && isStarted(info))
                .forEach(spare -> tellSpare(pathOf(chosen), pathOf(spare)));
        return accept(chosen, wanted);
    }

    private SolutionLookup findImplementing(SolutionSpec api) {
        List<ClassInfo> candidates =
                build.implementing(api).stream().filter(ClassInfo::isConcrete).toList();
        List<FailedFile> failed = build.failedSourcesFor(api);
        int attempt = failed.stream()
                .mapToInt(failure -> evidence.attemptOf(failure.file().path()))
                .min()
                .orElse(0);
        if (!failed.isEmpty()
                && candidates.stream()
                        .filter(info -> evidence.attemptOf(pathOf(info)) <= attempt)
                        .noneMatch(info ->
                                build.isFromSource(info) && info.members().hasPlainConstructor() && isStarted(info))) {
            return notCompiled("not-compiled.source", api, failed);
        }
        if (candidates.isEmpty()) {
            List<FailedFile> corrupt = build.corruptClassesFor(api);
            return corrupt.isEmpty()
                    ? new NearMiss(build, messages, api, interfaces).explain()
                    : notCompiled("not-compiled.class", api, corrupt);
        }
        candidates = prefer(prefer(candidates, build::isFromSource), this::isStarted);
        candidates = prefer(candidates, info -> info.members().hasPlainConstructor());
        if (!candidates.get(0).members().hasPlainConstructor()) {
            return new SolutionLookup.Missing(
                    messages.get("missing.constructor", api.simpleName(), names(candidates)), false);
        }
        candidates = withoutSpares(withoutMereHeirs(prefer(candidates, build::isRunnable)));
        if (candidates.size() > 1 && build.isRunnable(candidates.get(0))) {
            return new SolutionLookup.Missing(
                    messages.get("missing.several", api.simpleName(), names(candidates)), false);
        }
        for (FailedFile rival : failed) {
            tellSpare(pathOf(candidates.get(0)), rival.file().path());
        }
        return accept(candidates.get(0), api);
    }

    /** The files that the messages so far have blamed. */
    public Set<String> explainedPaths() {
        return Set.copyOf(explainedPaths);
    }

    /** Adds a note for each unusable file that no exercise's message has shown, and no other build has taken up. */
    public void noteOtherFailures(Set<String> usedApart) {
        explainedPaths.addAll(usedApart);
        for (FailedFile failure : build.failures()) {
            if (!explainedPaths.contains(failure.file().path())) {
                notes.add(
                        "note.unused",
                        failure.file().path(),
                        failure.problems().get(0).gist());
                notes.leaveOut(failure.file().path(), SkippedFile.Reason.NOT_COMPILED);
            }
        }
    }

    private SolutionLookup accept(ClassInfo solution, SolutionSpec api) {
        List<FailedFile> needed = build.failuresNeededBy(solution);
        if (!needed.isEmpty()) {
            return notCompiled("not-compiled.class", api, needed);
        }
        Set<ClassInfo.Signature> present = methodsOf(solution);
        List<SolutionSpec.Member> lacking = api.methods().stream()
                .filter(method -> !present.contains(method.signature()))
                .toList();
        if (!lacking.isEmpty() && !build.isFromSource(solution)) {
            notes.add("note.stale", BinaryNames.shown(solution.name()), api.simpleName(), SolutionSpec.shown(lacking));
        }
        return new SolutionLookup.Found(solution.name());
    }

    /** A kit's stub, which only throws, is no rival to a class that the student wrote beside it. */
    private boolean isStarted(ClassInfo info) {
        return build.hierarchy.above(info.name()).stream()
                .anyMatch(type ->
                        (type.members().canAnswer() || hasBrokenBody(type)) && build.own.containsKey(type.name()));
    }

    private static boolean hasBrokenBody(ClassInfo info) {
        return info.mentions().contains(NotCompiled.class.getName());
    }

    private String pathOf(ClassInfo info) {
        return build.pathOf(info.name());
    }

    /** Follows the evidence, and where there is none, takes the one that compiles whole. */
    private List<ClassInfo> withoutSpares(List<ClassInfo> candidates) {
        List<ClassInfo> best = prefer(evidence.likeliest(candidates, this::pathOf), info -> !hasBrokenBody(info));
        if (best.size() == 1) {
            candidates.stream()
                    .filter(info -> !info.name().equals(best.get(0).name()))
                    .forEach(spare -> tellSpare(pathOf(best.get(0)), pathOf(spare)));
        }
        return best;
    }

    private void tellSpare(String graded, String spare) {
        if (evidence.attemptOf(spare) > evidence.attemptOf(graded)) {
            notes.add("note.spare", graded, spare);
        } else {
            notes.flag(Review.Kind.DIFFERING_COPIES, "note.spare", graded, spare);
        }
    }

    /** A class that extends a candidate and overrides nothing of it is the same solution, and no rival. */
    private List<ClassInfo> withoutMereHeirs(List<ClassInfo> candidates) {
        return prefer(
                candidates,
                heir -> candidates.stream()
                        .filter(parent -> heir.supertypes().contains(parent.name()))
                        .noneMatch(parent -> Collections.disjoint(heir.members().inherited(), methodsOf(parent))));
    }

    private Set<ClassInfo.Signature> methodsOf(ClassInfo info) {
        Set<ClassInfo.Signature> methods = new HashSet<>();
        build.hierarchy
                .above(info.name())
                .forEach(type -> methods.addAll(type.members().inherited()));
        return methods;
    }

    private SolutionLookup notCompiled(String key, SolutionSpec api, List<FailedFile> failures) {
        List<String> paths =
                failures.stream().map(failure -> failure.file().path()).toList();
        List<CompileProblem> problems = failures.stream()
                .flatMap(failure -> failure.problems().stream())
                .distinct()
                .limit(CompilerRuns.PROBLEMS_AT_MOST)
                .toList();
        List<String> culprits =
                problems.stream().map(CompileProblem::path).distinct().toList();
        explainedPaths.addAll(paths);
        explainedPaths.addAll(culprits);
        String message = messages.get(key, RemarkCollector.listed(paths));
        Optional<String> newerJava = wording.newerJava(problems);
        if (Collections.disjoint(paths, culprits)) {
            message =
                    messages.get("not-compiled.helper", RemarkCollector.listed(paths), RemarkCollector.listed(culprits))
                            + newerJava.map(sentence -> " " + sentence).orElse("");
        } else if (newerJava.isPresent() && !problems.get(0).code().isEmpty()) {
            message += " " + newerJava.get();
        } else if (!api.methods().isEmpty() && problems.stream().anyMatch(CompileProblem::isWrongSignature)) {
            message += " " + messages.get("signatures", api.simpleName(), SolutionSpec.shown(api.methods()));
        } else if (problems.get(0).code().isEmpty()) {
            message += " " + problems.get(0).message();
        }
        return new SolutionLookup.NotCompiled(
                message, problems.stream().map(CompileProblem::error).toList());
    }

    /** Those that pass the test, or all if none does. */
    private static List<ClassInfo> prefer(List<ClassInfo> candidates, Predicate<ClassInfo> test) {
        List<ClassInfo> better = candidates.stream().filter(test).toList();
        return better.isEmpty() ? candidates : better;
    }

    private static String names(List<ClassInfo> classes) {
        return RemarkCollector.listed(classes.stream()
                .map(info -> BinaryNames.shown(info.name()))
                .sorted()
                .toList());
    }
}
