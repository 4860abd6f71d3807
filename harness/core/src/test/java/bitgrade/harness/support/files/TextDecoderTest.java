package bitgrade.harness.support.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static final String TEXT = "class Été {\n  // 5 €\n}\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void dropsTheByteOrderMark(String charset) {
        assertThat(TextDecoder.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void needsNoMarkAndEvensOutLineEnds(String charset) {
        for (String end : new String[] {"\n", "\r\n", "\r"}) {
            assertThat(TextDecoder.decode(TEXT.replace("\n", end).getBytes(Charset.forName(charset))))
                    .isEqualTo(TEXT);
        }
    }

    @Test
    void oneLegacyByteDoesNotSpoilTheRest() {
        assertThat(TextDecoder.decode(new byte[] {(byte) 0xC3, (byte) 0xA9, (byte) 0xE8, 'a', (byte) 0xE9}))
                .isEqualTo("éèaé");
    }

    @Test
    void readsAnEmptyFile() {
        assertThat(TextDecoder.decode(new byte[0])).isEmpty();
    }
}
