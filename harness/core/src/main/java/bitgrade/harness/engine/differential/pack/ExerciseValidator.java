package bitgrade.harness.engine.differential.pack;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.exercise.CheckMethod;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.plain.PlainClasses;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.text.UserError;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;

/** Refuses an exercise that could not be graded, or that would give its solution away. */
final class ExerciseValidator {
    private ExerciseValidator() {}

    static void require(Exercise exercise) {
        refuseIf(
                !exercise.id().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]*"),
                "\"" + exercise.id() + "\" cannot be an id. Use letters, digits and hyphens.");
        requireInterface(exercise.api());
        Set<String> given = ClassFiles.closure(List.of(exercise.api())).keySet();
        for (Class<?> solution : Stream.concat(Stream.of(exercise.reference()), exercise.slips().stream())
                .toList()) {
            refuseIf(
                    given.contains(solution.getName()),
                    solution.getName() + " is nested in or named by "
                            + exercise.api().getName() + ", which students get. Keep it in a file of its own.");
            if (FacadeMember.isFacade(exercise.api())) {
                continue;
            }
            refuseIf(
                    !exercise.api().isAssignableFrom(solution) || Modifier.isAbstract(solution.getModifiers()),
                    solution.getName() + " is no solution. Make it a concrete class that implements "
                            + exercise.api().getName() + ".");
            requireConstructor(solution);
        }
        refuseIf(
                exercise.reference().getNestHost() == exercise.checks().getNestHost(),
                exercise.reference().getName() + " is nested with the checks, which students get."
                        + " Keep it in a file of its own.");

        exercise.illustrator().ifPresent(ExerciseValidator::requireConstructor);
        requireChecks(exercise);
    }

    static void requireInterface(Class<?> api) {
        String name = api.getName();
        refuseIf(
                !api.isInterface() || api.isSealed(),
                "Students cannot implement " + name + ". Make it an interface that is not sealed.");
        Operations operations;
        try {
            operations = new Operations(api);
        } catch (IllegalArgumentException e) {
            throw PlainClasses.unfit(String.valueOf(e.getMessage()));
        }
        refuseIf(
                Members.byName(api, operations).isEmpty(),
                api.getSimpleName() + " leaves nothing to write. Give it a method that is "
                        + (FacadeMember.isFacade(api) ? "not private." : "abstract."));
        requireObjectsAreReturned(api, operations);
    }

    static void requireConstructor(Class<?> type) {
        refuseIf(
                !hasConstructor(type),
                type.getName() + " has no constructor without arguments. Add one, and if the class is nested, make it"
                        + " static.");
    }

    static boolean hasConstructor(Class<?> type) {
        return Stream.of(type.getDeclaredConstructors()).anyMatch(each -> each.getParameterCount() == 0);
    }

    /** What the methods of an interface take and return. */
    static Stream<Class<?>> signatureTypes(Class<?> api) {
        return Stream.of(api.getMethods())
                .filter(method -> !Modifier.isStatic(method.getModifiers()))
                .flatMap(method ->
                        Stream.concat(Stream.of(method.getReturnType()), Stream.of(method.getParameterTypes())));
    }

    /** An object with behaviour stays in the worker, so a check can only pass on one that it got from there. */
    private static void requireObjectsAreReturned(Class<?> api, Operations operations) {
        boolean plain = FacadeMember.isFacade(api);
        Set<Class<?>> made = operations.all().stream()
                .map(operation -> ObjectHandle.heldIn(operation.method().getGenericReturnType()))
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<Operation> needed = plain
                ? Members.byName(api, operations).values().stream()
                        .flatMap(List::stream)
                        .toList()
                : operations.all();
        for (Operation operation : needed) {
            List<java.lang.reflect.Type> types =
                    new ArrayList<>(List.of(operation.method().getGenericParameterTypes()));
            if (plain && operation.member().needsReceiver()) {
                types.add(api);
            }
            for (java.lang.reflect.Type type : types) {
                Class<?> object = ObjectHandle.heldIn(type);
                if (object != null && !made.contains(object) && (plain || object != api)) {
                    throw PlainClasses.unfit(
                            Operations.nameOf(operation.owner(), operation.method()) + " does not fit. It needs a "
                                    + object.getSimpleName() + ", and no method returns one, as with a callback.");
                }
            }
        }
    }

    private static void requireChecks(Exercise exercise) {
        Class<?> type = exercise.checks();
        requireConstructor(type);
        refuseIf(
                Stream.of(type.getDeclaredClasses()).anyMatch(inner -> inner.isAnnotationPresent(Nested.class)),
                type.getName() + " has a @Nested class, whose tests would not run. Move them up.");
        for (Method method : type.getDeclaredMethods()) {
            refuseIf(
                    AnnotationSupport.isAnnotated(method, Testable.class)
                            && !AnnotationSupport.isAnnotated(method, Test.class),
                    type.getName() + "." + method.getName() + " would not run. Make it a @Test or a @Property.");
        }
        List<CheckMethod> checks = CheckMethod.allOf(exercise);
        refuseIf(
                checks.isEmpty(),
                type.getName() + " has no check of " + exercise.api().getName() + ". Add a @Test or a @Property.");
        Set<String> ids = new HashSet<>();
        for (CheckMethod check : checks) {
            String name = type.getName() + "." + check.id();
            refuseIf(!ids.add(check.id()), "Two checks are named " + name + ". Rename one.");
            refuseIf(
                    check.weight() <= 0 || !Double.isFinite(check.weight()),
                    name + " has the weight " + check.weight() + ". Give it one above 0.");
        }
    }

    private static void refuseIf(boolean faulty, String message) {
        if (faulty) {
            throw new UserError(message);
        }
    }
}
