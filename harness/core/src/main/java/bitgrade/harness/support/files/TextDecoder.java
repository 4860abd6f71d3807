package bitgrade.harness.support.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;

/** Reads a text file as editors save it: UTF-8, UTF-16 or UTF-32 with or without a mark, or else Windows-1252. */
public final class TextDecoder {
    // The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
    private static final ByteOrderMark[] MARKS = {
        ByteOrderMark.UTF_8,
        ByteOrderMark.UTF_32LE,
        ByteOrderMark.UTF_32BE,
        ByteOrderMark.UTF_16LE,
        ByteOrderMark.UTF_16BE
    };

    private TextDecoder() {}

    /** The text without its byte-order mark, with every line ended by a line feed. */
    public static String decode(byte[] bytes) {
        String text = declaredCharset(bytes)
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> utf8OrElse(bytes, Charset.forName(CodePages.WESTERN)));
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return withLineFeeds(text.substring(start));
    }

    static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Reads UTF-8, and each byte that is not valid there in a one-byte code page, as one file may mix the two. */
    public static String utf8OrElse(byte[] bytes, Charset legacy) {
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, text, true).isError()) {
            text.put(new String(new byte[] {in.get()}, legacy));
        }
        return text.flip().toString();
    }

    /** The encoding that a byte-order mark, or the zeros of UTF-16, give away. */
    public static Optional<Charset> declaredCharset(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            int length = mark.length();
            if (bytes.length >= length && Arrays.equals(bytes, 0, length, mark.getBytes(), 0, length)) {
                return Optional.of(Charset.forName(mark.getCharsetName()));
            }
        }
        // Code is mostly ASCII, which in UTF-16 makes every other byte zero.
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 8) {
            return Optional.of(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE);
        }
        return Optional.empty();
    }
}
