package bitgrade.exercises.bwt;

import bitgrade.api.BurrowsWheeler;
import bitgrade.api.BurrowsWheeler.Transformed;
import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.authoring.Wrong;
import bitgrade.exercises.inputs.ByteWords;
import bitgrade.exercises.inputs.Noise;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** What a solution of {@link BurrowsWheeler} must do. */
public class BurrowsWheelerChecks {
    private record Call(boolean inverts, byte[] data, Transformed transformed) {}

    @Example(weight = 0.5)
    void transformsTheExamples(Trial<BurrowsWheeler> trial) {
        trial.forAll(Cases.of(ByteWords.of("ABRACADABRA!"), ByteWords.of("BANANA"), ByteWords.of("ABAB")))
                .holds(rightTransform(trial));
    }

    @Property(weight = 3.5)
    void transformGivesTheLastColumnAndARow(Trial<BurrowsWheeler> trial) {
        trial.forAll(Cases.<byte[]>of()
                        .smallest(BurrowsWheelerInputs::smallest)
                        .edges(BurrowsWheelerInputs::edges)
                        .random(35, BurrowsWheelerInputs::data)
                        .large(1_030, Noise::bytes)
                        .large(280, BurrowsWheelerInputs::lateDifference))
                .holds(rightTransform(trial));
    }

    @Example(weight = 0.5)
    void invertsTheExamples(Trial<BurrowsWheeler> trial) {
        trial.forAll(Cases.of(
                        new Transformed(3, ByteWords.of("ARD!RCAAAABB")),
                        new Transformed(3, ByteWords.of("NNBAAA")),
                        new Transformed(0, ByteWords.of("BBAA")),
                        new Transformed(1, ByteWords.of("BBAA"))))
                .agrees(BurrowsWheeler::inverse);
    }

    @Property(weight = 3)
    void inverseRestoresTheDataFromAnyRow(Trial<BurrowsWheeler> trial) {
        trial.forAll(Cases.<Transformed>of()
                        .smallest(() -> everyRightAnswer(trial, BurrowsWheelerInputs.smallest()))
                        .edges(() -> everyRightAnswer(trial, BurrowsWheelerInputs.edges()))
                        .random(25, c -> c.pick(rightAnswers(trial, BurrowsWheelerInputs.data(c))))
                        .large(1_030, n -> trial.reference().transform(Noise.bytes(n)))
                        .large(600, BurrowsWheelerInputs::oneHighByteFirst))
                .agrees(BurrowsWheeler::inverse);
    }

    @Independence
    void callsAreIndependent(Trial<BurrowsWheeler> trial) {
        trial.forAll(Cases.<Call>of().random(12, c -> {
                    byte[] data = ByteWords.repetitive(c, 4, 6);
                    return new Call(c.flip(), data, trial.reference().transform(data));
                }))
                .holds((solution, call) -> {
                    if (call.inverts()) {
                        requireSame(solution.inverse(call.transformed()), call.data(), "wrong.inverse");
                    } else {
                        rightTransform(trial).accept(solution, call.data());
                    }
                });
    }

    @Growth
    void inverseTakesAtMostNLogN(Trial<BurrowsWheeler> trial) {
        trial.growing(Bound.N_LOG_N, 256, 4096, n -> trial.reference().transform(ByteWords.noise(n, 16)))
                .agrees(BurrowsWheeler::inverse);
        trial.growing(Bound.N_LOG_N, 512, 8192, BurrowsWheelerInputs::oneHighByteFirst)
                .agrees(BurrowsWheeler::inverse);
    }

    private static BiConsumer<BurrowsWheeler, byte[]> rightTransform(Trial<BurrowsWheeler> trial) {
        return (solution, data) -> {
            Transformed answer = solution.transform(data);
            List<Transformed> right = rightAnswers(trial, data);
            requireSame(answer.lastColumn(), right.get(0).lastColumn(), "wrong.column");
            List<Integer> rows = right.stream().map(Transformed::row).toList();
            Wrong.unless(rows.contains(answer.row()), "wrong.row", answer.row(), rows);
        };
    }

    private static List<Transformed> everyRightAnswer(Trial<BurrowsWheeler> trial, List<byte[]> words) {
        return words.stream()
                .flatMap(data -> rightAnswers(trial, data).stream())
                .toList();
    }

    /** If the data is k copies of one word, every row occurs k times, so equal rows start at a multiple of k. */
    private static List<Transformed> rightAnswers(Trial<BurrowsWheeler> trial, byte[] data) {
        Transformed one = trial.reference().transform(data);
        int copies = BurrowsWheelerInputs.copies(data);
        int first = one.row() / copies * copies;
        return IntStream.range(first, first + copies)
                .mapToObj(row -> new Transformed(row, one.lastColumn()))
                .toList();
    }

    private static void requireSame(byte[] actual, byte[] expected, String reason) {
        if (!Arrays.equals(actual, expected)) {
            throw Wrong.because(reason, unsigned(actual), unsigned(expected));
        }
    }

    private static List<Integer> unsigned(byte[] bytes) {
        return IntStream.range(0, bytes.length)
                .mapToObj(i -> Byte.toUnsignedInt(bytes[i]))
                .toList();
    }
}
