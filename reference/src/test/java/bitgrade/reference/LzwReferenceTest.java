package bitgrade.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.api.Lzw;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LzwReferenceTest {
    private final Lzw reference = new LzwReference();

    @Test
    void givesTheWorkedExamples() {
        assertCodes("COCORICO, CORI", 12, 67, 79, 256, 82, 73, 256, 44, 32, 258, 73);
        assertCodes("AABABAAAB", 12, 65, 65, 66, 257, 256, 257);
        assertCodes("AAA", 12, 65, 256);
        assertCodes("AAA", 8, 65, 65, 65);
    }

    @Test
    void agreesWithTheDefinitionOnAllShortWords() {
        for (String data : TwoLetterWords.upTo(8, '\0', 'é')) {
            assertCodes(data, 9, byDefinition(data, 9));
        }
    }

    @Test
    void agreesWithTheDefinitionPastAFullTable() {
        int[] values = new Random(1).ints(4_000, 125, 131).toArray();
        String data = new String(values, 0, values.length);
        assertCodes(data, 9, byDefinition(data, 9));
    }

    @Test
    void rejectsCodesThatCannotBeThere() {
        for (int[] codes : List.of(new int[] {-1}, new int[] {256}, new int[] {65, 257})) {
            assertThatIllegalArgumentException().isThrownBy(() -> reference.decompress(codes, 12));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> reference.decompress(new int[] {65, 256}, 8));
    }

    @Test
    void widthGrowsAndNeverShrinks() {
        assertThat(reference.growingBits(new int[0])).isEmpty();
        assertThat(reference.growingBits(new int[] {65, 256, 66})).isEqualTo("01000001" + "100000000" + "001000010");
        assertThat(reference.growingBits(new int[] {255, 1024, 0})).isEqualTo("1".repeat(9) + "0".repeat(21));
    }

    /** Of two entries that both match, the longer was added later. */
    private static int[] byDefinition(String data, int codeBits) {
        List<String> table = new ArrayList<>(
                IntStream.range(0, 256).mapToObj(Character::toString).toList());
        IntStream.Builder codes = IntStream.builder();
        String rest = data;
        while (!rest.isEmpty()) {
            int code = table.size() - 1;
            while (!rest.startsWith(table.get(code))) {
                code--;
            }
            codes.add(code);
            int length = table.get(code).length();
            if (length < rest.length() && table.size() < 1 << codeBits) {
                table.add(rest.substring(0, length + 1));
            }
            rest = rest.substring(length);
        }
        return codes.build().toArray();
    }

    private void assertCodes(String data, int codeBits, int... codes) {
        assertThat(reference.compress(data.getBytes(ISO_8859_1), codeBits)).isEqualTo(codes);
        assertThat(reference.decompress(codes, codeBits)).isEqualTo(data.getBytes(ISO_8859_1));
    }
}
