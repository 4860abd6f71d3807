package bitgrade.harness.engine.differential.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bitgrade.authoring.Automatic;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Property;
import bitgrade.authoring.Rule;
import bitgrade.authoring.Trial;
import bitgrade.authoring.WatchedList;
import bitgrade.authoring.Wrong;
import bitgrade.harness.engine.differential.checks.SampleSolutions.Counters;
import bitgrade.harness.engine.differential.checks.SampleSolutions.Pile;
import bitgrade.harness.engine.differential.checks.SampleSolutions.Sorting;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExerciseJudgeTest {
    static class PileChecks {
        @Property
        void popsInReverse(Trial<Pile> trial) {
            trial.forAll(Cases.<int[]>of().random(20, c -> c.ints(1, 9, value -> value.between(0, 99))))
                    .agrees((pile, values) -> {
                        Arrays.stream(values).forEach(pile::push);
                        return pile.pop();
                    });
        }
    }

    static class CounterChecks {
        @Test
        void addingChangesNeither(Counters counters) {
            Counters.Counter two = counters.of(2);
            assertEquals(4, two.plus(two).value());
            assertEquals(2, two.value());
        }
    }

    static class SortingChecks {
        @Test
        void sortsAnExample(Sorting sorting) {
            int[] values = {3, 2, 1};
            sorting.sort(values);
            assertArrayEquals(new int[] {1, 2, 3}, values);
        }

        @Property
        void sortsInPlace(Trial<Sorting> trial) {
            trial.forAll(Cases.<int[]>of().random(20, c -> c.ints(0, 9, value -> value.between(0, 99))))
                    .agrees((sorting, values) -> {
                        sorting.sort(values);
                        return "whatever";
                    });
        }

        @Rule
        void readsLittle(Sorting sorting) {
            WatchedList<Integer> sorted =
                    new WatchedList<>(IntStream.range(0, 1000).boxed().toList());
            assertEquals(900, sorting.find(sorted, 900));
            Wrong.unless(
                    sorted.reads().count() <= 11,
                    "You read {0} elements.",
                    sorted.reads().count());
        }
    }

    static class BrokenChecks {
        @Test
        void failsTheReference(Sorting sorting) {
            assertEquals(7, sorting.find(List.of(1), 1));
        }

        @Property
        void hasABrokenGenerator(Trial<Sorting> trial) {
            trial.forAll(Cases.<Integer>of().random(1, c -> 1 / c.between(0, 0)))
                    .agrees((sorting, n) -> sorting.find(List.of(n), n));
        }

        @Property
        void throwsByItself(Trial<Sorting> trial) {
            throw new IllegalStateException("oops");
        }

        @Property
        void claimsNothing(Trial<Sorting> trial) {
            trial.forAll(Cases.of(1));
        }

        @Property
        void tripsOnlyOverAWrongAnswer(Trial<Sorting> trial) {
            trial.forAll(Cases.of(2))
                    .holds((sorting, n) -> assertEquals(n, List.of(n).get(-sorting.find(List.of(1), n) - 2)));
        }
    }

    static class BrokenChecksWithASetUp extends BrokenChecks {
        @BeforeEach
        void setUp() {}
    }

    static class ChecksWithASetUp {
        private List<Integer> values = List.of();

        @BeforeEach
        void setUp() {
            values = List.of(4, 7);
        }

        @Test
        void finds(Sorting sorting) {
            assertEquals(1, sorting.find(values, 7));
        }
    }

    static class SortingChecksThroughJupiter extends SortingChecks {}

    static class AutomaticPile {
        @Property
        void sequences(Trial<Pile> trial) {
            Automatic.sequences(trial, Pile.class);
        }
    }

    static class AutomaticCounters {
        @Property
        void sequences(Trial<Counters> trial) {
            Automatic.sequences(trial, Counters.class);
        }
    }

    static class AutomaticSorting {
        @Property
        void sort(Trial<Sorting> trial) {
            Automatic.method(trial, Sorting.class, "sort");
        }
    }

    @Test
    void automaticChecksPassTheReferenceAndShrinkAFault() {
        assertAutomatic(
                Exercise.of("pile", Pile.class, SampleSolutions.RightPile.class, AutomaticPile.class),
                SampleSolutions.Queue.class,
                2);
        assertAutomatic(
                Exercise.of("counters", Counters.class, SampleSolutions.RightCounters.class, AutomaticCounters.class),
                SampleSolutions.ChangingCounters.class,
                3);
        assertAutomatic(
                Exercise.of("sorting", Sorting.class, SampleSolutions.RightSorting.class, AutomaticSorting.class),
                SampleSolutions.LazySorting.class,
                0);
    }

    private static void assertAutomatic(Exercise exercise, Class<?> faulty, int mostEarlierCalls) {
        assertThat(SamplePacks.grade(exercise, exercise.reference()))
                .allMatch(check -> check.status() == CheckResult.Status.PASSED);
        CheckResult check = SamplePacks.grade(exercise, faulty).get(0);
        assertThat(check.cause()).isEqualTo(Cause.WRONG_ANSWER);
        assertThat(check.message()).isNotBlank();
        assertThat(check.counterexample().earlierCalls()).hasSizeLessThanOrEqualTo(mostEarlierCalls);
    }

    private static final Exercise PILE =
            Exercise.of("pile", Pile.class, SampleSolutions.RightPile.class, PileChecks.class);
    private static final Exercise COUNTERS =
            Exercise.of("counters", Counters.class, SampleSolutions.RightCounters.class, CounterChecks.class);
    private static final Exercise SORTING =
            Exercise.of("sorting", Sorting.class, SampleSolutions.RightSorting.class, SortingChecks.class);

    @Test
    void aSetUpIsRun() {
        Exercise exercise = sorting(ChecksWithASetUp.class);
        assertThat(SamplePacks.grade(exercise, exercise.reference()))
                .extracting(CheckResult::status, CheckResult::cause)
                .containsExactly(tuple(CheckResult.Status.PASSED, null));
    }

    @Test
    void aDirectCallGivesWhatJupiterDoes() {
        Map.of(SortingChecks.class, SortingChecksThroughJupiter.class, BrokenChecks.class, BrokenChecksWithASetUp.class)
                .forEach((direct, launched) -> {
                    assertThat(DirectTests.canRun(sorting(direct))).isTrue();
                    assertThat(DirectTests.canRun(sorting(launched))).isFalse();
                    assertThat(SamplePacks.grade(sorting(direct), SampleSolutions.LazySorting.class))
                            .containsExactlyInAnyOrderElementsOf(
                                    SamplePacks.grade(sorting(launched), SampleSolutions.LazySorting.class));
                });
    }

    private static Exercise sorting(Class<?> checks) {
        return Exercise.of("sorting", Sorting.class, SampleSolutions.RightSorting.class, checks);
    }

    @Test
    void referencesPass() {
        for (Exercise exercise : List.of(PILE, COUNTERS, SORTING)) {
            assertThat(SamplePacks.grade(exercise, exercise.reference()))
                    .allMatch(check -> check.status() == CheckResult.Status.PASSED);
        }
    }

    @Test
    void aSolutionThatKeepsStateIsShownItsShortestSequence() {
        CheckResult check = SamplePacks.grade(PILE, SampleSolutions.Queue.class).get(0);

        assertThat(check.cause()).isEqualTo(Cause.WRONG_ANSWER);
        assertThat(check.counterexample().earlierCalls()).containsExactly("push(0)", "push(1)");
        assertThat(check.counterexample().call()).isEqualTo("pop()");
    }

    @Test
    void objectsStayInTheWorkerAndAreNamedInTheCounterexample() {
        CheckResult check = SamplePacks.grade(COUNTERS, SampleSolutions.ChangingCounters.class)
                .get(0);

        assertThat(check.counterexample().java()).endsWith("""
                var counter1 = solution.of(2);
                var counter2 = counter1.plus(counter1);
                counter2.value();
                var answer = counter1.value();""");
    }

    @Test
    void aMethodThatWorksInPlaceIsJudgedByWhatItLeaves() {
        List<CheckResult> checks = SamplePacks.grade(SORTING, SampleSolutions.LazySorting.class).stream()
                .filter(check -> !check.id().endsWith("]"))
                .toList();

        assertThat(checks).extracting(CheckResult::cause).containsOnly(Cause.WRONG_ANSWER);
        assertThat(checks.get(1).counterexample().call()).isEqualTo("sort([1, 0])");
        assertThat(checks.get(1).counterexample().expected()).contains("[0, 1]");
        assertThat(checks.get(2).message()).isEqualTo("You read 901 elements.");
    }

    @Test
    void aBrokenCheckCostsNoPointAndAWrongAnswerStillDoes() {
        Exercise broken = Exercise.of("broken", Sorting.class, SampleSolutions.RightSorting.class, BrokenChecks.class);

        List<CheckResult> checks = SamplePacks.grade(broken, SampleSolutions.LazySorting.class).stream()
                .filter(check -> !check.id().endsWith("]"))
                .toList();

        assertThat(checks.subList(0, 4))
                .allMatch(check -> check.cause() == Cause.PACK_FAULT && check.score() == check.maxScore());
        assertThat(checks.get(0).message()).contains("the reference fails on find([1], 1)");
        assertThat(checks.get(4).status()).isEqualTo(CheckResult.Status.FAILED);
    }
}
