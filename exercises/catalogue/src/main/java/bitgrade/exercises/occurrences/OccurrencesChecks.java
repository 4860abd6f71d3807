package bitgrade.exercises.occurrences;

import static java.nio.charset.StandardCharsets.US_ASCII;

import bitgrade.api.Occurrences;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.EveryValue;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.inputs.Words;
import java.util.Arrays;
import java.util.List;

/** What a solution of {@link Occurrences} must do. */
public class OccurrencesChecks {
    @Example(weight = 0.5)
    void countsTheExamples(Trial<Occurrences> trial) {
        trial.forAll(Cases.of("ABRACADABRA".getBytes(US_ASCII), new byte[] {-1, 0, -1, -128}))
                .agrees(Occurrences::occurrences);
    }

    @Property(weight = 5)
    void occurrencesCountsEachByte(Trial<Occurrences> trial) {
        trial.forAll(Cases.of(new byte[0], new byte[] {0})
                        .edges(() -> List.of(
                                new byte[] {127},
                                new byte[] {-128},
                                new byte[] {-1},
                                new byte[] {-1, -1},
                                new byte[] {-2, -1, 0, 1},
                                new byte[] {0, -1, 0},
                                new byte[] {'a', 'A', ' ', '\r', '\n'},
                                new byte[] {(byte) 0xC3, (byte) 0xA9}))
                        .edges(EveryValue::words)
                        .random(
                                30,
                                c -> c.unusual()
                                        ? c.bytes(0, 30, b -> b.between(0, 255))
                                        : c.bytes(0, 20, b -> b.between('a', 'd')))
                        .large(4_000, Noise::bytes)
                        .large(66_000, byte[]::new))
                .agrees(Occurrences::occurrences);
    }

    @Example(weight = 0.5)
    void listsTheExamples(Trial<Occurrences> trial) {
        trial.forAll(Cases.of(new int[] {0, 7, 0, 2}, new int[] {1, 1, 0})).agrees(Occurrences::nonzero);
    }

    @Property(weight = 4)
    void nonzeroListsWhatOccurs(Trial<Occurrences> trial) {
        trial.forAll(Cases.<int[]>of()
                        .smallest(() -> Words.all(3, 3))
                        .edges(() -> List.of(new int[256], ends(129), ends(255), ends(256), ends(257), ends(300)))
                        .random(30, c -> c.ints(0, 40, OccurrencesChecks::count))
                        .random(10, c -> Arrays.copyOf(c.ints(3, 256, OccurrencesChecks::count), 256))
                        .large(66_000, OccurrencesChecks::ends))
                .agrees(Occurrences::nonzero);
    }

    /** Mostly 0, so that a hash table would not list the other symbols in order. */
    private static int count(Choices choices) {
        return choices.between(0, choices.pick(List.of(0, 0, 0, 3, Integer.MAX_VALUE)));
    }

    /** A table in which only the first, the middle and the last symbol occur. */
    private static int[] ends(int length) {
        int[] counts = new int[length];
        counts[0] = 3;
        counts[length / 2] = 1;
        counts[length - 1] = 2;
        return counts;
    }
}
