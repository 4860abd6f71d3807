package bitgrade.harness.support.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.Constants;
import org.mozilla.universalchardet.UniversalDetector;

/** The encodings that editors used before UTF-8. A file does not say which it is in. */
public final class CodePages {
    /** What a file is taken to be in when nothing tells. */
    public static final String WESTERN = "windows-1252";

    private static final List<String> COMMON = List.of(
            WESTERN,
            "windows-1250",
            "windows-1251",
            "GBK",
            "windows-31j",
            "x-windows-949",
            "x-windows-950",
            "windows-1254",
            "windows-1253",
            "windows-1257",
            "windows-1255",
            "windows-1256",
            "x-windows-874",
            "EUC-JP",
            "KOI8-R",
            "x-MacRoman",
            "IBM850",
            "IBM866");

    /** What western texts are made of. A table of accents holds only these, and a detector takes it for anything. */
    private static final Pattern WESTERN_TEXT =
            Pattern.compile("(?iu)[\\p{ASCII}à-ïñ-öø-üÿßœ¡¿«»°€£§²µ©’‘“”–—…\\u00A0]*+");

    /** For what the detector names, the code page that is nearly the same and far more used. */
    private static final Map<String, String> COMMONER =
            Map.of(Constants.CHARSET_SHIFT_JIS, "windows-31j", Constants.CHARSET_MACCYRILLIC, "windows-1251");

    /** With fewer bytes outside ASCII, the detector's answers are no better than chance. */
    private static final int FEWEST_BYTES = 16;

    private CodePages() {}

    /** The common ones that this JDK has, after whatever the detector makes of the text. */
    public static List<Charset> likeliestFor(byte[] bytes) {
        Stream<Charset> common = COMMON.stream().filter(Charset::isSupported).map(Charset::forName);
        return Stream.concat(guess(bytes).stream(), common).distinct().toList();
    }

    /** Whether the bytes are in no encoding of Unicode. */
    public static boolean isNeededBy(byte[] bytes) {
        return TextDecoder.declaredCharset(bytes).isEmpty()
                && read(bytes, UTF_8).isEmpty();
    }

    /** The code page of a text, if it is plainly not western. */
    public static Optional<Charset> detect(byte[] bytes) {
        long foreign =
                IntStream.range(0, bytes.length).filter(i -> bytes[i] < 0).count();
        return foreign < FEWEST_BYTES
                        || WESTERN_TEXT.matcher(TextDecoder.decode(bytes)).matches()
                ? Optional.empty()
                : guess(bytes);
    }

    private static Optional<Charset> guess(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .map(name -> COMMONER.getOrDefault(name, name))
                .filter(name -> !name.equalsIgnoreCase(WESTERN) && Charset.isSupported(name))
                .map(Charset::forName);
    }

    /** Empty if some bytes mean nothing in this code page. Every line ends with a line feed. */
    public static Optional<String> read(byte[] bytes, Charset codePage) {
        try {
            return Optional.of(TextDecoder.withLineFeeds(
                    codePage.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()));
        } catch (CharacterCodingException another) {
            return Optional.empty();
        }
    }
}
