package bitgrade.exercises.adaptivehuffman;

import bitgrade.api.AdaptiveHuffman;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.ByteData;
import bitgrade.exercises.inputs.EveryValue;
import bitgrade.exercises.inputs.Noise;
import java.util.function.Function;
import java.util.stream.Stream;

/** The checks of {@code adaptive-huffman}. */
public class AdaptiveHuffmanChecks {
    private record Call(boolean decodes, byte[] data) {}

    @Example(weight = 0.5)
    void encodesTheExamples(Trial<AdaptiveHuffman> trial) {
        trial.forAll(Cases.of(ByteData.ascii("abbb"), ByteData.ascii("abracadabra")))
                .agrees(AdaptiveHuffman::encode);
    }

    @Property(weight = 4.25)
    void encodeFollowsTheTree(Trial<AdaptiveHuffman> trial) {
        trial.forAll(fromData(data -> data)).agrees(AdaptiveHuffman::encode);
    }

    @Example(weight = 0.5)
    void decodesTheExamples(Trial<AdaptiveHuffman> trial) {
        trial.forAll(Cases.of("01100001001100010011", "011000010011000100001110010010001100011011000110010001101100"))
                .agrees(AdaptiveHuffman::decode);
    }

    @Property(weight = 4.25)
    void decodeGivesBackTheData(Trial<AdaptiveHuffman> trial) {
        trial.forAll(fromData(data -> trial.reference().encode(data))).agrees(AdaptiveHuffman::decode);
    }

    @Independence
    void callsAreIndependent(Trial<AdaptiveHuffman> trial) {
        trial.forAll(Cases.<Call>of().random(16, c -> new Call(c.flip(), c.bytes(3, 12, b -> b.between('a', 'd')))))
                .agrees((coder, call) -> call.decodes()
                        ? coder.decode(trial.reference().encode(call.data()))
                        : coder.encode(call.data()));
    }

    private static <I> Cases<I> fromData(Function<byte[], I> input) {
        return Cases.<I>of()
                .smallest(() -> ByteData.words(2, 4).stream().map(input).toList())
                .edges(() -> Stream.of(
                                ByteData.of(0),
                                ByteData.of(0, 0, 1, 0),
                                ByteData.of(255, 255, 0, 255),
                                ByteData.of(127, 128, 128, 127),
                                ByteData.ascii("abccc"),
                                ByteData.ascii("abcdeedcba"),
                                ByteData.ascii("abcdefghabcdefgh"),
                                ByteData.ascii("mississippi river"))
                        .map(input)
                        .toList())
                .edges(() -> EveryValue.words().stream().map(input).toList())
                .random(30, c -> input.apply(ByteData.overFew(c, 9, 30)))
                .large(600, n -> input.apply(everyByteThenNoise(n)))
                // The empty leaf ends more than 16 levels down, and weights leave the cache of Integer.
                .large(4_300, n -> input.apply(ByteData.fibonacciRuns(n)));
    }

    private static byte[] everyByteThenNoise(int length) {
        byte[] data = Noise.bytes(length);
        for (int i = 0; i < Math.min(length, 256); i++) {
            data[i] = (byte) i;
        }
        return data;
    }
}
