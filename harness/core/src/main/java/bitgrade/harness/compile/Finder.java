package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Problem;
import bitgrade.harness.result.Review;
import bitgrade.harness.result.SkippedFile;
import bitgrade.harness.text.Texts;
import bitgrade.worker.runtime.NotCompiled;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the class that solves each exercise, or says why there is none. */
final class Finder {
    private final Build build;
    private final List<Class<?>> interfaces;
    private final CopyEvidence evidence;
    private final ErrorWording wording;
    private final Texts texts;
    private final Notes notes;
    private final Set<String> explainedPaths = new HashSet<>();

    Finder(Build build, List<Class<?>> interfaces, CopyEvidence evidence, ErrorWording wording, Notes notes) {
        this.build = build;
        this.interfaces = interfaces;
        this.evidence = evidence;
        this.wording = wording;
        this.texts = wording.texts();
        this.notes = notes;
    }

    Lookup find(Class<?> api) {
        List<ClassInfo> candidates =
                build.implementing(api).stream().filter(ClassInfo::isConcrete).toList();
        List<Failure> failed = build.failedSourcesFor(api);
        int attempt = failed.stream()
                .mapToInt(failure -> evidence.attemptOf(failure.file().path()))
                .min()
                .orElse(0);
        if (!failed.isEmpty()
                && candidates.stream()
                        .filter(info -> evidence.attemptOf(pathOf(info)) <= attempt)
                        .noneMatch(info -> build.isFromSource(info) && info.hasPlainConstructor() && isStarted(info))) {
            return notCompiled("not-compiled.source", api, failed);
        }
        if (candidates.isEmpty()) {
            List<Failure> corrupt = build.corruptClassesFor(api);
            return corrupt.isEmpty()
                    ? new NearMiss(build, texts, api, interfaces).explain()
                    : notCompiled("not-compiled.class", api, corrupt);
        }
        candidates = prefer(prefer(candidates, build::isFromSource), this::isStarted);
        candidates = prefer(candidates, ClassInfo::hasPlainConstructor);
        if (!candidates.get(0).hasPlainConstructor()) {
            return new Lookup.Missing(texts.get("missing.constructor", api.getSimpleName(), names(candidates)), false);
        }
        candidates = withoutSpares(withoutMereHeirs(prefer(candidates, build::isRunnable)));
        if (candidates.size() > 1 && build.isRunnable(candidates.get(0))) {
            return new Lookup.Missing(texts.get("missing.several", api.getSimpleName(), names(candidates)), false);
        }
        for (Failure rival : failed) {
            tellSpare(pathOf(candidates.get(0)), rival.file().path());
        }
        return accept(candidates.get(0), api);
    }

    /** The files that the messages so far have blamed. */
    Set<String> explainedPaths() {
        return Set.copyOf(explainedPaths);
    }

    /** Adds a note for each unusable file that no exercise's message has shown, and no other build has taken up. */
    void noteOtherFailures(Set<String> usedApart) {
        explainedPaths.addAll(usedApart);
        for (Failure failure : build.failures()) {
            if (!explainedPaths.contains(failure.file().path())) {
                notes.add(
                        "note.unused",
                        failure.file().path(),
                        failure.problems().get(0).gist());
                notes.leaveOut(failure.file().path(), SkippedFile.Reason.NOT_COMPILED);
            }
        }
    }

    private Lookup accept(ClassInfo solution, Class<?> api) {
        List<Failure> needed = build.failuresNeededBy(solution);
        if (!needed.isEmpty()) {
            return notCompiled("not-compiled.class", api, needed);
        }
        Set<ClassInfo.Method> present = methodsOf(solution);
        List<Method> lacking = Signatures.wanted(api).stream()
                .filter(method -> !present.contains(Signatures.key(method)))
                .toList();
        if (!lacking.isEmpty() && !build.isFromSource(solution)) {
            notes.add("note.stale", Names.shown(solution.name()), api.getSimpleName(), Signatures.shown(lacking));
        }
        return new Lookup.Found(solution.name());
    }

    /** A kit's stub, which only throws, is no rival to a class that the student wrote beside it. */
    private boolean isStarted(ClassInfo info) {
        return build.hierarchy.above(info.name()).stream()
                .anyMatch(type -> (type.canAnswer() || hasBrokenBody(type)) && build.own.containsKey(type.name()));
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
                        .noneMatch(parent -> Collections.disjoint(heir.methods(), methodsOf(parent))));
    }

    private Set<ClassInfo.Method> methodsOf(ClassInfo info) {
        Set<ClassInfo.Method> methods = new HashSet<>();
        build.hierarchy.above(info.name()).forEach(type -> methods.addAll(type.methods()));
        return methods;
    }

    private Lookup notCompiled(String key, Class<?> api, List<Failure> failures) {
        List<String> paths =
                failures.stream().map(failure -> failure.file().path()).toList();
        List<Problem> problems = failures.stream()
                .flatMap(failure -> failure.problems().stream())
                .distinct()
                .limit(SourceBuild.PROBLEMS_AT_MOST)
                .toList();
        List<String> culprits = problems.stream().map(Problem::path).distinct().toList();
        explainedPaths.addAll(paths);
        explainedPaths.addAll(culprits);
        String message = texts.get(key, Notes.listed(paths));
        Optional<String> newerJava = wording.newerJava(problems);
        if (Collections.disjoint(paths, culprits)) {
            message = texts.get("not-compiled.helper", Notes.listed(paths), Notes.listed(culprits))
                    + newerJava.map(sentence -> " " + sentence).orElse("");
        } else if (newerJava.isPresent() && !problems.get(0).code().isEmpty()) {
            message += " " + newerJava.get();
        } else if (problems.stream().anyMatch(Problem::isWrongSignature)) {
            message += " " + texts.get("signatures", api.getSimpleName(), Signatures.shown(Signatures.wanted(api)));
        } else if (problems.get(0).code().isEmpty()) {
            message += " " + problems.get(0).message();
        }
        return new Lookup.NotCompiled(
                message, problems.stream().map(Problem::error).toList());
    }

    /** Those that pass the test, or all if none does. */
    private static List<ClassInfo> prefer(List<ClassInfo> candidates, Predicate<ClassInfo> test) {
        List<ClassInfo> better = candidates.stream().filter(test).toList();
        return better.isEmpty() ? candidates : better;
    }

    private static String names(List<ClassInfo> classes) {
        return Notes.listed(
                classes.stream().map(info -> Names.shown(info.name())).sorted().toList());
    }
}
