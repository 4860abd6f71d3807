package bitgrade.harness.engine.differential.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.harness.engine.differential.checks.OddSolutions.Tally;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Answers that are meant to cost their owner a check, and the judge nothing. */
class OddAnswersTest {
    private static final int MANY = 1000;
    private static final AtomicInteger ROOMY_ANSWERS_SEEN = new AtomicInteger();

    static class RoundTrip {
        @Test
        void decodesItsOwnCode(Tally tally) {
            assertEquals(3, tally.decode(tally.encode(3)));
        }
    }

    static class ThroughTheReference {
        @Property
        void isDecoded(Trial<Tally> trial) {
            trial.forAll(Cases.of(3)).holds((tally, n) -> trial.reference().decode(tally.encode(n)));
        }
    }

    static class TwoCalls {
        @Test
        void looksAfterBoth(Tally tally) {
            long code = tally.encode(3);
            tally.share(3);
            assertEquals(3, code);
        }
    }

    static class Linear {
        @Growth
        void isLinear(Trial<Tally> trial) {
            trial.growing(Bound.LINEAR, 256, 1024, n -> n).agrees(Tally::zeros);
        }
    }

    static class OneByte {
        @Property
        void hasOneByte(Trial<Tally> trial) {
            trial.forAll(Cases.<Integer>of()
                            .edges(() -> IntStream.range(0, MANY).boxed().toList()))
                    .holds((tally, n) -> {
                        int length = tally.blank(n).length;
                        ROOMY_ANSWERS_SEEN.addAndGet(length > 1 ? 1 : 0);
                        assertEquals(1, length);
                    });
        }
    }

    static class AnyLength {
        @Property
        void startsWithZero(Trial<Tally> trial) {
            trial.forAll(Cases.<Integer>of()
                            .edges(() -> IntStream.range(0, MANY).boxed().toList()))
                    .holds((tally, n) -> assertEquals(0, tally.blank(n)[0]));
        }
    }

    @Test
    void anAnswerThatTheReferenceCannotFinishWithIsBlamed() {
        CheckResult check = grade(RoundTrip.class, OddSolutions.HugeCodes.class);

        assertThat(check.cause()).isEqualTo(Cause.WRONG_ANSWER);
        assertThat(check.counterexample().call()).isEqualTo("encode(3)");
    }

    @Test
    void anAnswerCannotMakeTheReferenceFillTheJudgesHeap() {
        Exercise exercise = exercise(ThroughTheReference.class, OddSolutions.Wide.class);

        assertThat(SamplePacks.grade(exercise, OddSolutions.WideCodes.class)
                        .get(0)
                        .cause())
                .isEqualTo(Cause.WRONG_ANSWER);
    }

    @Test
    void anAnswerThatDiffersOnlyInItsBytesIsNotBlamed() {
        assertThat(grade(TwoCalls.class, OddSolutions.RoundsAndMiscounts.class)
                        .counterexample()
                        .call())
                .isEqualTo("encode(3)");
    }

    @Test
    void workLeftToALazyAnswerIsCounted() {
        assertThat(grade(Linear.class, OddSolutions.LazyAndQuadratic.class).cause())
                .isEqualTo(Cause.GROWTH);
    }

    @Test
    void cheapOperationsOnASetAreCheap() {
        assertThat(grade(Linear.class, OddSolutions.LinearWithSets.class).cause())
                .isNull();
    }

    @Test
    void largeWrongAnswersAreNotAllKept() {
        assertThat(grade(OneByte.class, OddSolutions.Roomy.class).cause()).isEqualTo(Cause.WRONG_ANSWER);
        assertThat(ROOMY_ANSWERS_SEEN).hasValueBetween(1, MANY / 10);
    }

    @Test
    void largeRightAnswersAllPass() {
        assertThat(grade(AnyLength.class, OddSolutions.Roomy.class).status()).isEqualTo(CheckResult.Status.PASSED);
    }

    private static CheckResult grade(Class<?> checks, Class<?> solution) {
        return SamplePacks.grade(exercise(checks, OddSolutions.Right.class), solution)
                .get(0);
    }

    private static Exercise exercise(Class<?> checks, Class<? extends Tally> reference) {
        return Exercise.of("tally", Tally.class, reference, checks);
    }
}
