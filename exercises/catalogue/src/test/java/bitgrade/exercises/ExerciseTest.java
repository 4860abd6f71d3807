package bitgrade.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Slip;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;

/** What must be true of the checks of every exercise. A subclass declares sample solutions as nested classes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ExerciseTest {
    /** Must get full marks. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Right {}

    /** Must lose growth checks, and no other. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Slow {}

    /** Must lose points, and get no hint. A sample marked {@link Slip} is a slip written another way, and must get its hint. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Faulty {}

    private final Exercise exercise;
    private final Grading grading;

    ExerciseTest(String id) {
        exercise = Grading.exercise(id);
        grading = new Grading(exercise);
    }

    @AfterAll
    void close() {
        grading.close();
    }

    ExerciseResult grade(Class<?> solution) {
        return solution.isAnnotationPresent(Right.class) ? grading.grade(solution) : grading.gradeHere(solution);
    }

    @Test
    void referenceGetsFullMarks() {
        assertFullMarks(grade(exercise.reference()));
    }

    @TestFactory
    Stream<DynamicTest> otherRightSolutionsGetFullMarks() {
        assertThat(samples(Right.class)).isNotEmpty();
        return each(samples(Right.class), ExerciseTest::assertFullMarks);
    }

    @TestFactory
    Stream<DynamicTest> slowSolutionsLoseOnlyGrowth() {
        return each(
                samples(Slow.class),
                result -> assertThat(lost(result)).isNotEmpty().allMatch(ExerciseTest::isGrowth));
    }

    @TestFactory
    Stream<DynamicTest> unrelatedFaultsLosePointsAndGetNoHint() {
        return each(samples(Faulty.class), result -> {
            assertCaught(result);
            assertThat(hints(result)).isEmpty();
            assertThat(result.checks())
                    .filteredOn(check ->
                            check.id().equals("callsAreIndependent") && check.status() == CheckResult.Status.FAILED)
                    .allMatch(check -> check.cause() == Cause.EARLIER_CALLS);
        });
    }

    @TestFactory
    Stream<DynamicTest> slipsLosePointsAndGetTheirOwnHint() {
        return Stream.concat(exercise.slips().stream(), samples(Slip.class).stream())
                .flatMap(slip -> each(List.of(slip), result -> {
                    assertCaught(result);
                    assertIsNotBothWrongAndSlow(result);
                    assertThat(hints(result))
                            .containsExactly(grading.messages()
                                    .get(slip.getAnnotation(Slip.class).value()));
                }));
    }

    @TestFactory
    Stream<DynamicTest> idleSolutionsEarnNextToNothing() {
        return Arrays.stream(IdleSolution.values())
                .map(idle -> dynamicTest(idle.name(), () -> {
                    ExerciseResult result = grading.gradeHere(idle.classFiles(exercise.api()), IdleSolution.NAME);
                    assertThat(result.status()).isEqualTo(ExerciseResult.Status.FAILED);
                    assertThat(hints(result)).isEmpty();
                    assertThat(result.score()).as("%s", result.checks()).isLessThanOrEqualTo(result.maxScore() / 10);
                }));
    }

    @Test
    void theKitPassesRightSolutions() {
        for (Class<?> right : samples(Right.class)) {
            ExerciseResult result = grading.practise(right);
            assertThat(result.status()).as("%s", lost(result)).isEqualTo(ExerciseResult.Status.PASSED);
            assertThat(result.score()).isPositive().isEqualTo(result.maxScore());
        }
    }

    @TestFactory
    Stream<DynamicTest> theKitCatchesEachSlipAndGivesItsHint() {
        return exercise.slips().stream()
                .map(slip -> dynamicTest(slip.getSimpleName(), () -> {
                    ExerciseResult result = grading.practise(slip);
                    assertCaught(result);
                    assertThat(hints(result))
                            .as(slip.getSimpleName())
                            .containsExactly(grading.messages()
                                    .get(slip.getAnnotation(Slip.class).value()));
                }));
    }

    @Test
    void everyCheckHasAName() {
        assertThat(grading.task().checks())
                .allMatch(check -> grading.messages()
                        .find(check.id().replaceFirst("\\[.*", ""))
                        .isPresent());
    }

    @Test
    void typicalInputsEarnHalfAndNotAll() {
        Assignment.Task task = grading.task();
        double typical = task.checks().stream()
                .filter(check -> !check.id().contains("[") && !isRuleOrGrowth(check))
                .mapToDouble(task::pointsOf)
                .sum();

        assertThat(typical).isGreaterThanOrEqualTo(task.points() / 2).isLessThan(task.points());
    }

    private static boolean isRuleOrGrowth(CheckDescriptor check) {
        return check.kind() == CheckResult.Kind.RULE || check.kind() == CheckResult.Kind.GROWTH;
    }

    private static void assertFullMarks(ExerciseResult result) {
        assertThat(lost(result)).isEmpty();
        assertThat(result.score()).isEqualTo(result.maxScore());
    }

    /** A sample that does not even link would lose points too, and prove nothing. */
    private static void assertCaught(ExerciseResult result) {
        assertThat(result.score()).isLessThan(result.maxScore());
        assertThat(lost(result))
                .extracting(CheckResult::message)
                .noneMatch(message -> message.contains("NoClassDefFound"));
    }

    /** Growth is matched by slope alone, so such a slip would lend its hint to right solutions that are as slow. */
    private static void assertIsNotBothWrongAndSlow(ExerciseResult result) {
        if (!lost(result).stream().allMatch(ExerciseTest::isGrowth)) {
            assertThat(lost(result)).filteredOn(ExerciseTest::isGrowth).allMatch(check -> check.hint() == null);
        }
    }

    private static boolean isGrowth(CheckResult check) {
        return check.kind() == CheckResult.Kind.GROWTH;
    }

    private static List<String> hints(ExerciseResult result) {
        return result.checks().stream()
                .map(check -> check.otherFault() == null
                        ? check.hint()
                        : check.otherFault().hint())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static List<CheckResult> lost(ExerciseResult result) {
        return result.checks().stream()
                .filter(check -> check.status() != CheckResult.Status.PASSED)
                .toList();
    }

    private Stream<DynamicTest> each(List<Class<?>> solutions, Consumer<ExerciseResult> assertion) {
        return solutions.stream()
                .map(solution -> dynamicTest(solution.getSimpleName(), () -> {
                    try {
                        assertion.accept(grade(solution));
                    } catch (AssertionError failed) {
                        throw new AssertionError(solution.getSimpleName() + ": " + failed.getMessage(), failed);
                    }
                }));
    }

    private List<Class<?>> samples(Class<? extends Annotation> kind) {
        return Arrays.stream(getClass().getDeclaredClasses())
                .filter(nested -> nested.isAnnotationPresent(kind))
                .toList();
    }
}
