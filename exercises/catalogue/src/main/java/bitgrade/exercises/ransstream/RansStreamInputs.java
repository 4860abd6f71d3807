package bitgrade.exercises.ransstream;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.Frequencies;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.inputs.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words, with the tables and state sizes to code them in. */
final class RansStreamInputs {
    private static final int MAX_B = 30;
    private static final int MAX_K = 62;

    record Message(int[] word, int[] q, int k) {
        static Message of(int[] q, int k, int... word) {
            return new Message(word, q, k);
        }
    }

    private RansStreamInputs() {}

    static Cases<Message> examples() {
        return Cases.of(
                Message.of(new int[] {5, 2, 1}, 5, 0, 1, 2, 0, 0, 0, 0), Message.of(new int[] {3, 1}, 3, 0, 1, 1));
    }

    static Cases<Message> messages() {
        int most = 1 << MAX_B;
        return Cases.<Message>of()
                .smallest(() -> Words.all(2, 3).stream()
                        .map(word -> Message.of(new int[] {1, 1}, 2, word))
                        .toList())
                .edges(() -> List.of(
                        Message.of(new int[] {1}, 1, 0, 0),
                        Message.of(new int[] {0, 1}, MAX_K, 1, 1),
                        Message.of(new int[] {8}, 4, 0, 0, 0),
                        Message.of(new int[] {8}, 4, 0),
                        Message.of(new int[] {7, 1}, 10, 0, 0),
                        Message.of(new int[] {0, 5, 0, 0, 3, 0}, 4, 4, 1, 1, 4, 4),
                        Message.of(new int[] {5, 2, 1}, 31, 2, 0, 1, 0),
                        Message.of(new int[] {5, 2, 1}, 32, 2, 0, 1, 0),
                        Message.of(new int[] {5, 2, 1}, 33, 2, 0, 1, 0),
                        Message.of(new int[] {5, 2, 1}, MAX_K, 2, 0, 1, 0),
                        Message.of(new int[] {most}, MAX_K, 0, 0),
                        Message.of(new int[] {1, most - 1}, MAX_B + 1, 1, 0, 1, 1, 0),
                        Message.of(new int[] {most - 2, 1, 1}, MAX_K, 0, 2, 0, 1, 2, 0),
                        nearTheLimits(2, 0),
                        nearTheLimits(2, 0, 3, 4)))
                .edges(() -> IntStream.rangeClosed(4, MAX_K)
                        .boxed()
                        .flatMap(k -> Stream.of(
                                Message.of(new int[] {5, 2, 1}, k, 2, 0, 1),
                                Message.of(new int[] {2, 1, 5}, k, 2, 0, 1)))
                        .toList())
                .edges(() -> IntStream.rangeClosed(1, MAX_B)
                        .mapToObj(b -> Message.of(new int[] {1, (1 << b) - 1}, b + 3, 0, 1, 1, 0))
                        .toList())
                .random(40, c -> message(c, 0, 24))
                .large(10_000, n -> new Message(Noise.ints(n, 3), new int[] {11, 4, 1}, 40))
                .large(200, n -> new Message(Noise.ints(n, 512), alternating(512), 16));
    }

    static Message message(Choices choices, int minLength, int maxLength) {
        boolean wide = choices.unusual();
        int b = choices.between(wide ? 1 : 2, choices.pick(List.of(4, wide ? MAX_B : 10)));
        int k = choices.between(b + 1, choices.pick(List.of(b + 4, wide ? MAX_K : 20)));
        int[] q = Frequencies.summingTo(choices, 1 << b);
        return new Message(Frequencies.word(choices, q, minLength, maxLength), q, k);
    }

    /**
     * States that a double rounds up to a limit. Symbol 2 leaves the state 6 below the limit of symbol 0, and 0 and 3 then
     * take it to 2^62 − 2.
     */
    private static Message nearTheLimits(int... word) {
        int ninth = (int) ((1L << 33) / 9) + 1;
        return Message.of(new int[] {ninth, (1 << MAX_B) - ninth - 11, 9, 1, 1}, MAX_K, word);
    }

    /** The counts 3, 1, 3, 1 and so on. */
    private static int[] alternating(int symbols) {
        int[] q = new int[symbols];
        Arrays.setAll(q, symbol -> symbol % 2 == 0 ? 3 : 1);
        return q;
    }
}
