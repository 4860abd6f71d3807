package bitgrade.exercises.elias;

import static java.math.BigInteger.ONE;

import bitgrade.api.Elias;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.Noise;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers, and their codes laid end to end. */
final class EliasInputs {
    private EliasInputs() {}

    static Cases<BigInteger> numbers() {
        return Cases.<BigInteger>of()
                .smallest(() -> list(0, 1, 2, 3, 4, 5, 6, 7, 8))
                .edges(() -> boundaries().toList())
                .edges(() -> IntStream.rangeClosed(3, 66)
                        .mapToObj(bits -> ONE.shiftLeft(bits).subtract(BigInteger.valueOf(bits % 2)))
                        .toList())
                .random(10, c -> c.natural(140))
                .large(1_100, n -> ONE.shiftLeft(n).subtract(ONE));
    }

    static Cases<String> wholeCodes(String example, Function<BigInteger, String> code) {
        return Cases.of("", example)
                .edges(() -> Stream.of(list(0), list(1), list(2), list(0, 0), list(1, 0), list(0, 1), list(3, 3, 4))
                        .map(numbers -> join(numbers, code))
                        .toList())
                .random(16, c -> codes(c, code))
                .large(16, n -> join(boundaries().limit(n).toList(), code))
                .large(1_100, n -> code.apply(ONE.shiftLeft(n).add(ONE)))
                .large(1_000, n -> join(list(Noise.ints(n, 20)), code));
    }

    /** Codes that may be cut short anywhere. */
    static Cases<String> cutCodes(Function<BigInteger, String> code) {
        return Cases.<String>of()
                .edges(() -> {
                    String bits = join(list(2, 0, 5, 1), code);
                    return IntStream.rangeClosed(1, bits.length())
                            .mapToObj(end -> bits.substring(0, end))
                            .toList();
                })
                .random(10, c -> {
                    String bits = codes(c, code);
                    return bits.substring(0, c.between(1, bits.length()));
                });
    }

    /** Omega codes cut off in a group whose announced length does not fit an int or a long, or only just. */
    static List<String> cutInHugeGroups(Elias elias) {
        return Stream.of(31, 32, 63, 64)
                .map(ONE::shiftLeft)
                .flatMap(end -> Stream.of(end.subtract(BigInteger.TWO), end.subtract(ONE), end))
                .map(elias::omega)
                .map(code -> code.substring(0, code.length() - 1) + "10")
                .toList();
    }

    static List<BigInteger> list(int... numbers) {
        return Arrays.stream(numbers).mapToObj(BigInteger::valueOf).toList();
    }

    private static String codes(Choices choices, Function<BigInteger, String> code) {
        return join(choices.list(1, 6, c -> c.natural(c.pick(List.of(4, 10, 80)))), code);
    }

    /** Where the length of a number changes: omega gains a group, int and long end, and doubles start to round. */
    private static Stream<BigInteger> boundaries() {
        return Stream.of(4, 16, 31, 32, 48, 53, 63, 64).map(ONE::shiftLeft).flatMap(n -> Stream.of(n.subtract(ONE), n));
    }

    private static String join(List<BigInteger> numbers, Function<BigInteger, String> code) {
        return numbers.stream().map(code).collect(Collectors.joining());
    }
}
