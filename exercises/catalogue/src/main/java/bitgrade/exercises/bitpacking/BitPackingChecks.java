package bitgrade.exercises.bitpacking;

import bitgrade.api.BitPacking;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.inputs.ByteData;
import bitgrade.exercises.inputs.EveryValue;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.inputs.Words;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks of {@code bit-packing}. */
public class BitPackingChecks {
    private record Call(boolean unpacks, String bits) {}

    @Example(weight = 0.5)
    void packsTheExamples(Trial<BitPacking> trial) {
        trial.forAll(Cases.of("010010001010", "", "11111111")).agrees(BitPacking::pack);
    }

    @Property(weight = 4)
    void packFillsEachByte(Trial<BitPacking> trial) {
        trial.forAll(fromBits(bits -> bits)).agrees(BitPacking::pack);
    }

    @Example(weight = 0.5)
    void unpacksTheExamples(Trial<BitPacking> trial) {
        trial.forAll(Cases.of(ByteData.of(72, 160, 4), ByteData.of(0), ByteData.of(255, 0)))
                .agrees(BitPacking::unpack);
    }

    @Property(weight = 3.5)
    void unpackGivesBackTheBits(Trial<BitPacking> trial) {
        trial.forAll(fromBits(bits -> trial.reference().pack(bits))).agrees(BitPacking::unpack);
    }

    @Property
    void unpackRejectsImpossibleCounts(Trial<BitPacking> trial) {
        trial.forAll(Cases.of(
                        ByteData.of(0, 7),
                        ByteData.of(),
                        ByteData.of(0),
                        ByteData.of(1),
                        ByteData.of(7),
                        ByteData.of(8),
                        ByteData.of(0, 8),
                        ByteData.of(255, 0, 8),
                        ByteData.of(255, 0, 0, 9),
                        ByteData.of(0, 0, 0, 16),
                        ByteData.of(0, 127),
                        ByteData.of(0, 128),
                        ByteData.of(0, 255),
                        ByteData.of(255, 0, 1)))
                .agreesOrRejects(BitPacking::unpack);
    }

    @Independence
    void callsAreIndependent(Trial<BitPacking> trial) {
        trial.forAll(Cases.<Call>of().random(16, c -> new Call(c.flip(), c.string(3, 20, "01"))))
                .agrees((packing, call) -> call.unpacks()
                        ? packing.unpack(trial.reference().pack(call.bits()))
                        : packing.pack(call.bits()));
    }

    private static <I> Cases<I> fromBits(Function<String, I> input) {
        return Cases.<I>of()
                .smallest(() -> Words.all(2, 3).stream()
                        .map(BitPackingChecks::bits)
                        .map(input)
                        .toList())
                .edges(() -> Stream.of(
                                "1111111",
                                "00000000",
                                "10000000",
                                "00000001",
                                "01111111",
                                "000000000",
                                "111111111",
                                "0000000011111111",
                                "1100101000000000",
                                "0".repeat(33),
                                "1".repeat(64),
                                "1" + "0".repeat(63) + "1")
                        .map(input)
                        .toList())
                .edges(() -> EveryValue.pieces(value -> ByteData.binary((byte) value)).stream()
                        .map(input)
                        .toList())
                .edges(() -> IntStream.rangeClosed(1, 72)
                        .mapToObj(length -> input.apply(bits(Noise.ints(length, 2))))
                        .toList())
                .random(25, c -> input.apply(c.string(0, 40, "01")))
                .large(5_003, n -> input.apply(bits(Noise.ints(n, 2))));
    }

    private static String bits(int[] digits) {
        return Arrays.stream(digits).mapToObj(Integer::toString).collect(Collectors.joining());
    }
}
