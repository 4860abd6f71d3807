package bitgrade.exercises.topological;

import bitgrade.api.Topological;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.ByteWords;
import bitgrade.exercises.inputs.EveryValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a solution of {@link Topological} must do. */
public class TopologicalChecks {
    private record Data(byte[] bytes, byte dominant) {
        static Data of(String text, int dominant) {
            return new Data(ByteWords.of(text), (byte) dominant);
        }

        byte[] encode(Topological solution) {
            return solution.encode(bytes, dominant);
        }
    }

    private record Coded(byte[] bytes, Data data) {
        byte[] decode(Topological solution) {
            return solution.decode(bytes, data.dominant(), data.bytes().length);
        }
    }

    private record Call(boolean decodes, Coded coded) {}

    private static final List<Data> EXAMPLES = List.of(Data.of("AABDEACA", 'A'), Data.of("AAAAAAAABAC", 'A'));

    @Example(weight = 0.5)
    void encodesTheExamples(Trial<Topological> trial) {
        trial.forAll(Cases.<Data>of().edges(() -> EXAMPLES)).agrees((solution, data) -> data.encode(solution));
    }

    @Property(weight = 4)
    void encodeWritesEachBlock(Trial<Topological> trial) {
        trial.forAll(cases(data -> data)).agrees((solution, data) -> data.encode(solution));
    }

    @Example(weight = 0.5)
    void decodesTheExamples(Trial<Topological> trial) {
        trial.forAll(Cases.<Coded>of()
                        .edges(() -> EXAMPLES.stream().map(coded(trial)).toList()))
                .agrees((solution, coded) -> coded.decode(solution));
    }

    @Property(weight = 4)
    void decodeRestoresTheData(Trial<Topological> trial) {
        trial.forAll(cases(coded(trial))).agrees((solution, coded) -> coded.decode(solution));
    }

    @Independence
    void callsAreIndependent(Trial<Topological> trial) {
        trial.forAll(Cases.<Call>of()
                        .random(12, c -> new Call(c.flip(), coded(trial).apply(data(c)))))
                .agrees((solution, call) -> call.decodes()
                        ? call.coded().decode(solution)
                        : call.coded().data().encode(solution));
    }

    private static <I> Cases<I> cases(Function<Data, I> prepare) {
        return Cases.<I>of()
                .smallest(() -> ByteWords.all(2, 2).stream()
                        .map(bytes -> prepare.apply(new Data(bytes, (byte) 'A')))
                        .toList())
                .edges(() -> edges().stream().map(prepare).toList())
                .random(25, c -> prepare.apply(data(c)))
                // Without the dominant, the code is as long as it can be.
                .large(203, n -> prepare.apply(new Data(ByteWords.noise(n, 3), (byte) 'A')))
                .large(5_003, n -> prepare.apply(new Data(ByteWords.noise(n, 3), (byte) 255)));
    }

    /** Blocks with only the dominant, without it and with both, around the ends of the first two. */
    private static List<Data> edges() {
        List<Data> all = new ArrayList<>();
        for (int length : new int[] {7, 8, 9, 16}) {
            for (int dominant : new int[] {'A', 0, 128, 255}) {
                String one = Character.toString(dominant);
                all.add(Data.of((one + one + "B").repeat(length).substring(0, length), dominant));
            }
            all.add(Data.of("A".repeat(length), 'A'));
            all.add(Data.of("\0".repeat(length), 'A'));
        }
        EveryValue.words().forEach(word -> all.add(new Data(word, (byte) 'e')));
        // Each value as the dominant, and as the mask.
        all.addAll(EveryValue.each(value -> new Data(
                ByteWords.of(IntStream.range(0, 10)
                        .map(bit -> bit > 7 || (value << bit & 128) != 0 ? value : value ^ 128)
                        .toArray()),
                (byte) value)));
        // The mask equals the dominant.
        all.add(Data.of("BABBBBBA", 'A'));
        all.add(Data.of("BABBBBBA", 'B'));
        all.add(Data.of("\377".repeat(16), 255));
        return all;
    }

    private static Data data(Choices choices) {
        byte[] bytes = ByteWords.repetitive(choices, 1, 26);
        return new Data(bytes, bytes[choices.between(0, bytes.length - 1)]);
    }

    private static Function<Data, Coded> coded(Trial<Topological> trial) {
        return data -> new Coded(data.encode(trial.reference()), data);
    }
}
