package bitgrade.exercises.lzw;

import bitgrade.api.Lzw;
import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.ByteWords;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.lzw.LzwInputs.Codes;
import bitgrade.exercises.lzw.LzwInputs.Data;
import java.util.List;
import java.util.function.Function;

/** What a solution of {@link Lzw} must do. */
public class LzwChecks {
    private record Call(int method, Data data, Codes codes) {}

    private static final List<Data> EXAMPLES =
            List.of(Data.of("COCORICO, CORI", 12), Data.of("AAA", 12), Data.of("AABABAAAB", 12));

    @Example(weight = 0.5)
    void compressesTheExamples(Trial<Lzw> trial) {
        trial.forAll(Cases.<Data>of().edges(() -> EXAMPLES)).agrees(LzwChecks::compress);
    }

    @Property(weight = 2)
    void compressCodesTheLongestPhrases(Trial<Lzw> trial) {
        trial.forAll(withRoom(data -> data)).agrees(LzwChecks::compress);
    }

    @Property
    void compressStopsAtAFullTable(Trial<Lzw> trial) {
        trial.forAll(filling(data -> data)).agrees(LzwChecks::compress);
    }

    @Example(weight = 0.5)
    void decompressesTheExamples(Trial<Lzw> trial) {
        trial.forAll(Cases.<Codes>of()
                        .edges(() -> EXAMPLES.stream().map(coded(trial)).toList()))
                .agrees(LzwChecks::decompress);
    }

    @Property(weight = 2)
    void decompressRestoresTheData(Trial<Lzw> trial) {
        trial.forAll(withRoom(coded(trial))).agrees(LzwChecks::decompress);
    }

    @Property(weight = 0.75)
    void decompressGoesOnWithAFullTable(Trial<Lzw> trial) {
        trial.forAll(filling(coded(trial))).agrees(LzwChecks::decompress);
    }

    @Property(weight = 0.75)
    void decompressRejectsImpossibleCodes(Trial<Lzw> trial) {
        trial.forAll(Cases.<Codes>of().edges(LzwInputs::possibleAndImpossible)).agreesOrRejects(LzwChecks::decompress);
    }

    @Property(weight = 1.5)
    void growingBitsWidensAsNeeded(Trial<Lzw> trial) {
        trial.forAll(Cases.of(new int[] {65, 256, 66})
                        .edges(LzwInputs::aroundPowersOfTwo)
                        .random(15, c -> c.ints(1, 8, code -> code.between(0, (1 << code.between(7, 20)) - 1)))
                        .large(1_000, n -> Noise.ints(n, 4_100)))
                .agrees(Lzw::growingBits);
    }

    @Independence
    void callsAreIndependent(Trial<Lzw> trial) {
        trial.forAll(Cases.<Call>of().random(15, c -> {
                    Data data = new Data(ByteWords.repetitive(c, 4, 16), c.between(9, 12));
                    return new Call(c.between(0, 2), data, coded(trial).apply(data));
                }))
                .agrees((lzw, call) -> switch (call.method()) {
                    case 0 -> compress(lzw, call.data());
                    case 1 -> decompress(lzw, call.codes());
                    default -> lzw.growingBits(call.codes().codes());
                });
    }

    /**
     * With all 256 values, a trie that lists the children of a node would still be filling its lists, and look quadratic.
     * The table has room for n entries, or going through all of it would take constant time.
     */
    @Growth(weight = 2.5)
    void compressIsLinear(Trial<Lzw> trial) {
        trial.growing(Bound.LINEAR, 512, 16_384, n -> new Data(ByteWords.noise(n, 8), Integer.numberOfTrailingZeros(n)))
                .agrees(LzwChecks::compress);
    }

    private static <I> Cases<I> withRoom(Function<Data, I> prepare) {
        return Cases.<I>of()
                .edges(() -> LzwInputs.shortest().stream().map(prepare).toList())
                .random(20, c -> prepare.apply(new Data(ByteWords.repetitive(c, 1, 30), c.between(9, 12))))
                // Its codes pass 65,535.
                .large(100_000, n -> prepare.apply(new Data(Noise.bytes(n), 17)));
    }

    private static <I> Cases<I> filling(Function<Data, I> prepare) {
        return Cases.<I>of()
                .edges(() -> LzwInputs.filling().stream().map(prepare).toList())
                .large(1_500, n -> prepare.apply(new Data(ByteWords.noise(n, 40), 10)))
                .large(8_000, n -> prepare.apply(new Data(ByteWords.noise(n, 60), 12)))
                .large(8_000, n -> prepare.apply(new Data(ByteWords.noise(n, 6), 11)));
    }

    private static Function<Data, Codes> coded(Trial<Lzw> trial) {
        return data -> new Codes(data.codeBits(), compress(trial.reference(), data));
    }

    private static int[] compress(Lzw lzw, Data data) {
        return lzw.compress(data.bytes(), data.codeBits());
    }

    private static byte[] decompress(Lzw lzw, Codes codes) {
        return lzw.decompress(codes.codes(), codes.codeBits());
    }
}
