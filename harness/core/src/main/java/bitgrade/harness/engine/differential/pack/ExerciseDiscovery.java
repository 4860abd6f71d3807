package bitgrade.harness.engine.differential.pack;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Illustrator;
import bitgrade.authoring.content.Types;
import bitgrade.harness.engine.differential.exercise.CheckMethod;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.exercise.ReferenceCode;
import bitgrade.harness.engine.differential.plain.PlainClasses;
import bitgrade.harness.model.exercise.ExerciseIds;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.text.UserError;
import bitgrade.worker.wire.FacadeMember;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the exercises of a pack that declares none. */
record ExerciseDiscovery(PackClassLoader loader, List<Class<?>> classes, PlainClasses plain) {
    /** In the order of their names. */
    List<Exercise> exercises() {
        List<Class<?>> checks = classes.stream()
                .filter(type -> isConcrete(type) && !CheckMethod.testsIn(type).isEmpty())
                .filter(type ->
                        plain.all().stream().noneMatch(each -> each.checks().contains(type.getName())))
                .toList();
        for (Class<?> type : checks) {
            if (subjects(type).findAny().isEmpty()) {
                throw new UserError("No test of " + type.getName() + " takes a solution. Give each a parameter of the"
                        + " exercise's interface, or a Trial of it, or move the class out of the pack.");
            }
        }
        List<Class<?>> apis = Stream.concat(
                        checks.stream().flatMap(ExerciseDiscovery::subjects),
                        classes.stream().filter(this::isExercise))
                .distinct()
                .sorted(Comparator.comparing(Class::getName))
                .toList();
        return Stream.concat(
                        apis.stream().map(api -> mindingChance(exercise(api, apis, checks))),
                        plain.all().stream().map(this::exercise))
                .sorted(Comparator.comparing(
                        exercise -> exercise.api().getName().replaceFirst(FacadeMember.HOLDER + "\\$.*", "")))
                .toList();
    }

    /** What a reference draws next depends on what it drew before. */
    static Exercise mindingChance(Exercise exercise) {
        return ReferenceCode.of(exercise.reference()).usesChance() ? exercise.keepingState(true) : exercise;
    }

    @SuppressWarnings("unchecked") // The class is called through its facade, and need not implement it.
    private Exercise exercise(PlainClasses.PlainClass subject) {
        Class<Object> api = (Class<Object>) loader.load(subject.facade());
        Class<?> reference = loader.load(subject.name());
        ExerciseValidator.requireInterface(api);
        Class<?> checks = atMostOne(
                        subject.checks().stream().<Class<?>>map(loader::load).toList(), "classes of checks", reference)
                .orElseGet(() -> AutomaticChecks.define(api, reference, loader));
        // Students are told the name of the class, so it cannot be changed for the sake of a built-in exercise.
        boolean taken = PackLoader.installed().stream()
                .flatMap(pack -> pack.exercises().stream())
                .anyMatch(other -> other.id().equals(idOf(api)));
        return Exercise.of(idOf(api) + (taken ? "-class" : ""), api, reference, checks)
                .keepingState(true)
                .withSlips(subject.slips().stream().<Class<?>>map(loader::load).toList());
    }

    static List<Class<?>> implementing(Class<?> api, List<Class<?>> classes) {
        return classes.stream()
                .filter(type -> isConcrete(type) && api.isAssignableFrom(type))
                .toList();
    }

    static String names(List<Class<?>> classes) {
        return classes.stream().map(Class::getName).collect(Collectors.joining(", "));
    }

    private <S> Exercise exercise(Class<S> api, List<Class<?>> apis, List<Class<?>> allChecks) {
        ExerciseValidator.requireInterface(api);
        PackSolutions solutions = PackSolutions.of(api, apis, classes);
        Class<? extends S> reference = solutions.reference().asSubclass(api);
        List<Class<?>> written = allChecks.stream()
                .filter(type -> subjects(type).anyMatch(api::equals))
                .toList();
        Class<?> checks = atMostOne(written, "classes of checks", api)
                .orElseGet(() -> AutomaticChecks.define(api, reference, loader));
        Exercise exercise = Exercise.of(idOf(api), api, reference, checks).withSlips(solutions.slips());
        if (ExerciseTexts.statement(exercise, Locale.ROOT).markdown().isEmpty()) {
            throw new UserError(api.getName() + " has no statement. Write " + api.getSimpleName()
                    + ".md beside it, or if it is no exercise, do not make it public.");
        }
        List<Class<?>> drawers = implementing(Illustrator.class, classes).stream()
                .filter(type -> draws(type, api))
                .toList();
        return atMostOne(drawers, "illustrators", api)
                .map(type -> exercise.illustratedBy(asIllustrator(type)))
                .orElse(exercise);
    }

    /** Without a statement in its name, an interface may be a helper, or the type of what a solution returns. */
    private boolean isExercise(Class<?> type) {
        if (!type.isInterface() || type.isAnnotation() || type.isSealed()) {
            return false;
        }
        if (ExerciseTexts.hasStatementNamedAfter(type)) {
            return true;
        }
        return loader.wasPublic(type)
                && !CourseFolders.listed(CourseFolders.GIVEN, loader.files()).contains(type.getName())
                && plain.all().stream()
                        .noneMatch(each -> ClassFiles.closure(List.of(loader.load(each.name())))
                                .containsKey(type.getName()))
                && type.getEnclosingClass() == null
                && !Types.methodNames(type).isEmpty()
                && classes.stream().noneMatch(other -> other.isInterface() && isPartOf(type, other));
    }

    private static boolean isPartOf(Class<?> type, Class<?> other) {
        return other != type
                && (type.isAssignableFrom(other)
                        || ExerciseValidator.signatureTypes(other).anyMatch(type::equals));
    }

    private static Stream<Class<?>> subjects(Class<?> checks) {
        return CheckMethod.testsIn(checks).stream().flatMap(test -> CheckMethod.subjectOf(test).stream());
    }

    private static boolean draws(Class<?> illustrator, Class<?> api) {
        return Stream.of(illustrator.getGenericInterfaces())
                .anyMatch(parent -> parent instanceof ParameterizedType generic
                        && generic.getRawType().equals(Illustrator.class)
                        && generic.getActualTypeArguments()[0].equals(api));
    }

    @SuppressWarnings("unchecked") // No class literal can say Illustrator<?>.
    private static Class<? extends Illustrator<?>> asIllustrator(Class<?> type) {
        return (Class<? extends Illustrator<?>>) type;
    }

    private static Optional<Class<?>> atMostOne(List<Class<?>> found, String what, Class<?> api) {
        if (found.size() > 1) {
            throw new UserError(api.getName() + " has several " + what + ": " + names(found) + ". Make them one.");
        }
        return found.stream().findFirst();
    }

    private static boolean isConcrete(Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers()) && type.getCanonicalName() != null;
    }

    /** LRUCache gives lru-cache. */
    private static String idOf(Class<?> api) {
        return ExerciseIds.of(api.getSimpleName());
    }
}
