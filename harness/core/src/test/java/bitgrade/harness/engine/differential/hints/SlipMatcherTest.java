package bitgrade.harness.engine.differential.hints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SlipMatcherTest {
    private static final KnownSlip ODD = new KnownSlip("odd", behaviour(i -> i % 2 * i));

    @Test
    void theSameWrongAnswersGiveTheHintEvenBesideASecondFault() {
        assertThat(hint(i -> i % 2 * i)).contains("odd");
        assertThat(hint(i -> i > 30 ? -7 : i % 2 * i)).contains("odd");
    }

    @Test
    void otherWrongAnswersOnExactlyTheSameInputsGiveIt() {
        assertThat(hint(i -> i % 2 * -7)).contains("odd");
    }

    @Test
    void aCoincidenceOrAnUnrelatedFaultGivesNone() {
        assertThat(hint(i -> i == 5 ? 5 : 0)).isEmpty();
        assertThat(hint(i -> i == 5 ? 5 : 1000 + i)).isEmpty();
        assertThat(hint(i -> -7)).isEmpty();
    }

    @Test
    void twoHintsThatFitEquallyGiveNone() {
        assertThat(SlipMatcher.hint(ODD.behaviour(), List.of(ODD, new KnownSlip("twin", ODD.behaviour()))))
                .isEmpty();
    }

    @Test
    void aSlipOfGrowthIsToldByItsSlope() {
        List<KnownSlip> slips = List.of(new KnownSlip("exponential", new Behaviour(List.of(), 8)), ODD);

        assertThat(SlipMatcher.hint(new Behaviour(List.of(), 7.5), slips)).contains("exponential");
        assertThat(SlipMatcher.hint(new Behaviour(List.of(), 4), slips)).isEmpty();
    }

    private static Optional<String> hint(LongUnaryOperator marks) {
        return SlipMatcher.hint(behaviour(marks), List.of(ODD));
    }

    private static Behaviour behaviour(LongUnaryOperator marks) {
        return new Behaviour(LongStream.range(0, 40).map(marks).boxed().toList(), 0);
    }
}
