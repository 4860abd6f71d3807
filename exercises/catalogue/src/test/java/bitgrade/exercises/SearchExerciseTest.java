package bitgrade.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import bitgrade.harness.model.result.CheckResult;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.ListAssert;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What must also be true of an exercise on searching a text. */
abstract class SearchExerciseTest extends ExerciseTest {
    /** Must get full marks, like {@link Right}, but is graded without a process of its own. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Variant {}

    /** Must lose the rule check, and no other. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Disguised {}

    /** Must be stopped for calling a search of the JDK's. */
    @Retention(RetentionPolicy.RUNTIME)
    @interface Borrows {}

    SearchExerciseTest(String id) {
        super(id);
    }

    @TestFactory
    Stream<DynamicTest> honestVariantsLoseNothing() {
        return losses(Variant.class, lost -> lost.isEmpty());
    }

    @TestFactory
    Stream<DynamicTest> otherAlgorithmsLoseOnlyTheRule() {
        return losses(
                Disguised.class, lost -> lost.extracting(CheckResult::kind).containsExactly(CheckResult.Kind.RULE));
    }

    @TestFactory
    Stream<DynamicTest> theSearchesOfTheJdkAreOffLimits() {
        return losses(
                Borrows.class,
                lost -> lost.anySatisfy(check -> assertThat(check.message()).contains("off limits")));
    }

    private Stream<DynamicTest> losses(Class<? extends Annotation> kind, Consumer<ListAssert<CheckResult>> assertion) {
        return Arrays.stream(getClass().getDeclaredClasses())
                .filter(sample -> sample.isAnnotationPresent(kind))
                .map(sample -> dynamicTest(sample.getSimpleName(), () -> {
                    List<CheckResult> lost = grade(sample).checks().stream()
                            .filter(check -> check.status() != CheckResult.Status.PASSED)
                            .toList();
                    assertion.accept(assertThat(lost).as(sample.getSimpleName()));
                }));
    }
}
