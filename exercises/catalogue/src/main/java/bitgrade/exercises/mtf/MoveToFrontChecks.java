package bitgrade.exercises.mtf;

import bitgrade.api.MoveToFront;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.inputs.Words;
import java.util.List;
import java.util.stream.IntStream;

/** What a solution of {@link MoveToFront} must do. */
public class MoveToFrontChecks {
    private record Call(boolean decodes, int[] numbers) {}

    @Example(weight = 0.5)
    void encodesTheExamples(Trial<MoveToFront> trial) {
        trial.forAll(Cases.of(new int[] {1, 2, 5, 2, 1, 4, 3, 0}, new int[] {7, 7, 7, 0}))
                .agrees(MoveToFront::encode);
    }

    @Property(weight = 4)
    void encodeGivesEachPosition(Trial<MoveToFront> trial) {
        trial.forAll(sequences()).agrees(MoveToFront::encode);
    }

    @Example(weight = 0.5)
    void decodesTheExamples(Trial<MoveToFront> trial) {
        trial.forAll(Cases.of(new int[] {1, 2, 5, 1, 2, 5, 5, 5}, new int[] {7, 0, 0, 1}))
                .agrees(MoveToFront::decode);
    }

    @Property(weight = 4)
    void decodeGivesEachValue(Trial<MoveToFront> trial) {
        trial.forAll(sequences()).agrees(MoveToFront::decode);
    }

    @Independence
    void callsAreIndependent(Trial<MoveToFront> trial) {
        trial.forAll(Cases.<Call>of().random(16, c -> new Call(c.flip(), sequence(c, 3))))
                .agrees((mtf, call) -> call.decodes() ? mtf.decode(call.numbers()) : mtf.encode(call.numbers()));
    }

    /** Any sequence is valid both as values and as positions. */
    private static Cases<int[]> sequences() {
        return Cases.<int[]>of()
                .smallest(() -> Words.all(3, 3))
                .edges(() -> List.of(
                        new int[] {127, 128, 127, 128},
                        new int[] {255, 0, 255},
                        new int[] {256},
                        new int[] {256, 256, 255},
                        new int[] {0, 257, 1, 257},
                        new int[] {300, 299, 298, 300}))
                .edges(() -> IntStream.range(0, 38)
                        .mapToObj(piece -> IntStream.range(0, 16)
                                .map(i -> 8 * piece + i * 3 % 8)
                                .toArray())
                        .toList())
                .random(30, c -> sequence(c, 0))
                // Searching a linked list by index is quadratic in the value, so high values count as large.
                .large(100_000, n -> new int[] {n, n - 1, n, 0, n / 2, n})
                .large(2_000, n -> Noise.ints(n, 300));
    }

    private static int[] sequence(Choices choices, int minLength) {
        int largest = choices.unusual() ? choices.pick(List.of(5, 300, 300)) : choices.pick(List.of(5, 20));
        return choices.ints(minLength, 12, c -> c.between(0, largest));
    }
}
