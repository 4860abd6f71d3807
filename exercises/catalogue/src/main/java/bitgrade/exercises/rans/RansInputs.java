package bitgrade.exercises.rans;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.Frequencies;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.inputs.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** States, words and tables. Coding is one-to-one, so the coded forms of these reach every input of a decoder. */
final class RansInputs {
    private static final int MAX = Integer.MAX_VALUE;

    /** A word to add to the state x. */
    record Message(BigInteger x, int[] word, int[] q) {
        static Message of(long x, int[] q, int... word) {
            return new Message(BigInteger.valueOf(x), word, q);
        }

        int first() {
            return word[0];
        }
    }

    private RansInputs() {}

    /** Words of one symbol. */
    static Cases<Message> symbols() {
        return Cases.<Message>of()
                .smallest(RansInputs::smallestSymbols)
                .edges(() -> List.of(
                        Message.of(2, new int[] {0, 3, 0, 0, 2, 0}, 1),
                        Message.of(2, new int[] {0, 3, 0, 0, 2, 0}, 4),
                        // Tables of one length and one sum, in a row.
                        Message.of(9, new int[] {1, 2, 3}, 2),
                        Message.of(9, new int[] {3, 1, 2}, 2),
                        Message.of(9, new int[] {3, 1, 2}, 1),
                        Message.of(MAX - 1, new int[] {MAX}, 0),
                        Message.of(MAX, new int[] {MAX - 1, 1}, 1),
                        Message.of(MAX - 2, new int[] {1, MAX - 1}, 1),
                        Message.of(1L << 32, new int[] {1 << 30, (1 << 30) - 1}, 1),
                        // A rare symbol takes a state far below the end of long past it.
                        Message.of((1L << 32) + 3, new int[] {1, MAX - 1}, 0),
                        Message.of(1L << 47, new int[] {MAX - 3, 3}, 1),
                        Message.of(Long.MAX_VALUE / 2 + 1, new int[] {1, 1}, 0),
                        Message.of(Long.MAX_VALUE, new int[] {5, 1, 1}, 0),
                        new Message(ONE.shiftLeft(64), new int[] {1}, new int[] {2, 3}),
                        new Message(BigInteger.TEN.pow(320), new int[] {1}, new int[] {2, 3})))
                .random(24, c -> message(c, 1, 1))
                .large(300, n -> Message.of(n, IntStream.rangeClosed(1, n).toArray(), n - 1));
    }

    static Cases<Message> words() {
        return Cases.<Message>of()
                .smallest(() -> Words.all(2, 2).stream()
                        .map(word -> Message.of(0, new int[] {1, 1}, word))
                        .toList())
                .edges(() -> List.of(
                        Message.of(9, new int[] {2, 1}),
                        Message.of(9, new int[] {3}, 0, 0, 0),
                        // The state 1 under two tables, and one word from two states.
                        Message.of(0, new int[] {1, 1}, 1),
                        Message.of(1, new int[] {2, 1}, 0),
                        Message.of(0, new int[] {2, 1}, 0),
                        Message.of(9, new int[] {1, 2, 3}, 2, 1),
                        Message.of(9, new int[] {3, 1, 2}, 2, 1),
                        Message.of(0, new int[] {0, 3, 0, 0, 2, 0}, 1, 1, 4, 1, 4, 4),
                        Message.of(1, new int[] {MAX - 2, 1, 1}, 2, 1, 0, 2)))
                .random(24, c -> message(c, 0, 20))
                .large(1_000, n -> new Message(ZERO, Noise.ints(n, 3), new int[] {15, 4, 1}))
                .large(300, n -> Message.of(1, IntStream.rangeClosed(1, n).toArray(), n - 1, 0, n / 2));
    }

    /** Words whose symbols may have the count 0. */
    static Cases<Message> doubtful(int maxLength) {
        return Cases.of(
                        Message.of(0, new int[] {0, 1}, 0),
                        Message.of(0, new int[] {1, 0}, 1),
                        Message.of(7, new int[] {2, 0, 1}, 1),
                        Message.of(7, new int[] {2, 0, 1}, 2),
                        Message.of(7, new int[] {2, 0, 1}, 0))
                .random(12, c -> {
                    int[] q = {c.between(1, 5), 0, c.between(1, 5), c.between(0, 1)};
                    return Message.of(c.between(0, 50), q, c.ints(1, maxLength, s -> s.between(0, q.length - 1)));
                });
    }

    /** Outside the large cases there are few enough words to list them one by one. */
    static Cases<int[]> tablesToCount() {
        return Cases.<int[]>of()
                .smallest(RansInputs::smallestTables)
                .edges(() -> List.of(
                        new int[] {12, 1},
                        new int[] {20, 1},
                        new int[] {1, 0, 22},
                        new int[] {25, 2},
                        new int[] {1, 30, 1},
                        new int[] {70},
                        new int[] {171, 1}))
                .random(12, c -> Frequencies.summingTo(c, c.size(1, 8)))
                .large(500, n -> new int[] {n, 0, n / 2, n / 3, n / 6})
                .large(
                        300,
                        n -> IntStream.range(0, n)
                                .map(i -> (n - 1 - i) % 100 == 0 ? 1 : 0)
                                .toArray())
                .large(30, n -> IntStream.generate(() -> 1).limit(n).toArray());
    }

    static Message message(Choices choices, int minLength, int maxLength) {
        int[] q = Frequencies.summingTo(
                choices,
                choices.between(
                        1, choices.unusual() ? choices.pick(List.of(12, MAX, MAX)) : choices.pick(List.of(12, 300))));
        return new Message(choices.natural(130), Frequencies.word(choices, q, minLength, maxLength), q);
    }

    private static List<Message> smallestSymbols() {
        List<Message> messages = new ArrayList<>();
        for (int[] q : smallestTables()) {
            for (int symbol : Frequencies.usable(q)) {
                messages.add(Message.of(0, q, symbol));
                messages.add(Message.of(1, q, symbol));
            }
        }
        return messages;
    }

    private static List<int[]> smallestTables() {
        return Words.all(3, 2).stream().filter(q -> Arrays.stream(q).sum() > 0).toList();
    }
}
