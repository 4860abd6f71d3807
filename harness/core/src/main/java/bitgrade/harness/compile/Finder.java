package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.compile.javac.Problem;
import bitgrade.harness.text.Texts;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

/** Finds the class that solves each exercise, or says why there is none. */
final class Finder {
    private final Build build;
    private final Texts texts;
    private final Notes notes;
    private final Set<String> explainedPaths = new HashSet<>();

    Finder(Build build, Texts texts, Notes notes) {
        this.build = build;
        this.texts = texts;
        this.notes = notes;
    }

    Lookup find(Class<?> api) {
        List<ClassInfo> candidates =
                build.implementing(api).stream().filter(ClassInfo::isConcrete).toList();
        if (candidates.stream()
                .noneMatch(info -> build.isFromSource(info) && info.hasPlainConstructor() && isStarted(info))) {
            List<Failure> failed = build.failedSourcesFor(api);
            if (!failed.isEmpty()) {
                return notCompiled("not-compiled.source", api, failed);
            }
        }
        if (candidates.isEmpty()) {
            List<Failure> corrupt = build.corruptClassesFor(api);
            return corrupt.isEmpty()
                    ? new NearMiss(build, texts, api).explain()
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
        return accept(candidates.get(0), api);
    }

    /** Adds a note for each unusable file that no exercise's message has shown, and no other build has taken up. */
    void noteOtherFailures(Set<String> usedApart) {
        explainedPaths.addAll(usedApart);
        for (Failure failure : build.failures()) {
            if (!explainedPaths.contains(failure.file().path())) {
                Problem first = failure.problems().get(0);
                String place = first.line() == 0 ? first.path() : first.path() + ":" + first.line();
                String gist = first.message().lines().findFirst().orElse("");
                notes.add("note.unused", failure.file().path(), place, gist);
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
                .anyMatch(type -> type.canAnswer() && build.own.containsKey(type.name()));
    }

    /** A solution in a backup, a text file or an archive on the side is no rival to one in plain sight. */
    private List<ClassInfo> withoutSpares(List<ClassInfo> candidates) {
        ToLongFunction<ClassInfo> distance = info -> Layout.remoteness(build.pathOf(info.name()));
        long least = candidates.stream().mapToLong(distance).min().orElseThrow();
        List<ClassInfo> best = prefer(candidates, info -> distance.applyAsLong(info) == least);
        if (best.size() == 1) {
            candidates.stream()
                    .filter(info -> distance.applyAsLong(info) > least)
                    .forEach(spare ->
                            notes.add("note.spare", build.pathOf(best.get(0).name()), build.pathOf(spare.name())));
        }
        return best;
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
        if (Collections.disjoint(paths, culprits)) {
            message = texts.get("not-compiled.helper", Notes.listed(paths), Notes.listed(culprits));
        } else if (problems.stream().anyMatch(Problem::needsNewerJava)) {
            message += " " + texts.get("not-compiled.newer", Runtime.version().feature());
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
