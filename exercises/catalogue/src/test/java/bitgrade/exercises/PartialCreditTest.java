package bitgrade.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.reference.AdaptiveHuffmanReference;
import bitgrade.reference.KmpReference;
import bitgrade.reference.LzwReference;
import bitgrade.reference.OccurrencesReference;
import bitgrade.reference.PrefixCodeReference;
import bitgrade.reference.RunLengthReference;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.logging.ConsoleHandler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Solutions that are wrong in one small way must be caught, and keep what a teacher would leave them. */
class PartialCreditTest {
    static class SkipsLineBreaks extends RunLengthReference {
        @Override
        public byte[] encode(byte[] data, byte marker) {
            String text = new String(data, StandardCharsets.ISO_8859_1);
            return super.encode(text.replace("\n", "").getBytes(StandardCharsets.ISO_8859_1), marker);
        }
    }

    static class SkipsTheSameObject extends PrefixCodeReference {
        @Override
        public boolean isPrefixFree(List<String> codes) {
            return codes.stream()
                    .allMatch(first ->
                            codes.stream().noneMatch(second -> (Object) first != second && second.startsWith(first)));
        }
    }

    static class SeesTwinsByIdentity extends PrefixCodeReference {
        @Override
        public boolean isPrefixFree(List<String> codes) {
            return codes.stream()
                    .allMatch(first -> codes.stream()
                                    .filter(second -> (Object) first == second
                                            || (second.length() > first.length() && second.startsWith(first)))
                                    .count()
                            == 1);
        }
    }

    static class FallsBackOnce extends KmpReference {
        @Override
        public int[] borders(String pattern) {
            int[] borders = new int[pattern.length()];
            for (int i = 1; i < borders.length; i++) {
                int last = borders[i - 1];
                int length = last > 0 && pattern.charAt(i) != pattern.charAt(last) ? borders[last - 1] : last;
                borders[i] = length + (pattern.charAt(i) == pattern.charAt(length) ? 1 : 0);
            }
            return borders;
        }
    }

    /** Its copies are a third of its steps at the largest size, too few to show in their slope. */
    static class CopiesTheRestAfterHeavyWork extends LzwReference {
        @Override
        public int[] compress(byte[] data, int codeBits) {
            for (int at = 0; at < data.length && data.length < 20_000; at++) {
                Arrays.copyOf(data, 4_000);
                Arrays.copyOf(data, (data.length - at) / 4);
            }
            return super.compress(data, codeBits);
        }
    }

    static class TakesZeroForNothing extends AdaptiveHuffmanReference {
        @Override
        public String encode(byte[] data) {
            return super.encode(withoutZeros(data));
        }

        @Override
        public byte[] decode(String bits) {
            return withoutZeros(super.decode(bits));
        }

        private static byte[] withoutZeros(byte[] data) {
            return new String(data, StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .getBytes(StandardCharsets.ISO_8859_1);
        }
    }

    static class SetsUpALog extends OccurrencesReference {
        @Override
        public int[] occurrences(byte[] text) {
            System.setProperty("java.util.logging.SimpleFormatter.format", "%5$s%n");
            Logger log = Logger.getLogger("counts");
            log.setUseParentHandlers(false);
            log.setLevel(Level.ALL);
            log.addHandler(new ConsoleHandler());
            log.info("counting");
            System.getLogger("counts").log(System.Logger.Level.DEBUG, "counting");
            return super.occurrences(text);
        }
    }

    static Stream<Arguments> losesJustTheseChecks() {
        return Stream.of(
                arguments("run-length", SkipsLineBreaks.class, List.of("encodeShortensRuns[edges]")),
                arguments("prefix-code", SkipsTheSameObject.class, List.of("isPrefixFreeFindsEveryClash[edges]")),
                arguments("prefix-code", SeesTwinsByIdentity.class, List.of("isPrefixFreeFindsEveryClash[edges]")),
                arguments("lzw", CopiesTheRestAfterHeavyWork.class, List.of("compressIsLinear")),
                arguments(
                        "mtf",
                        MoveToFrontTest.ListOneShort.class,
                        List.of("encodeGivesEachPosition[large]", "decodeGivesEachValue[large]")),
                arguments("occurrences", SetsUpALog.class, List.of()));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void losesJustTheseChecks(String id, Class<?> solution, List<String> lost) {
        assertThat(lostBy(grade(id, solution, 1))).isEqualTo(lost);
    }

    @Test
    void aFaultyHelperIsCaughtThroughTheMethodThatUsesIt() {
        assertThat(lostBy(grade("kmp", FallsBackOnce.class, 1)))
                .contains("findGivesTheFirstMatch[edges]")
                .doesNotContain("callsAreIndependent");
    }

    @Test
    void oneByteCostsTheSameUnderEachSeed() {
        assertThat(LongStream.rangeClosed(1, 3)
                        .mapToObj(seed -> grade("adaptive-huffman", TakesZeroForNothing.class, seed)
                                .score()))
                .containsOnly(6.6);
    }

    private static ExerciseResult grade(String id, Class<?> solution, long seed) {
        try (Grading grading = new Grading(Grading.exercise(id), seed)) {
            return grading.grade(solution);
        }
    }

    private static List<String> lostBy(ExerciseResult result) {
        return result.checks().stream()
                .filter(check -> check.status() != CheckResult.Status.PASSED)
                .map(CheckResult::id)
                .toList();
    }
}
