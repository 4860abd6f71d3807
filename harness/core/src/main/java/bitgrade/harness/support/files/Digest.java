package bitgrade.harness.support.files;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A SHA-256 hash of several parts. Each goes in with its length, so that no two lists of parts read alike. */
public final class Digest {
    private final MessageDigest sha;

    public Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String of(byte[] bytes) {
        return new Digest().bytes(bytes).hex();
    }

    public Digest bytes(byte[] part) {
        sha.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
        sha.update(part);
        return this;
    }

    /** Adds values by their text, which must be the same in every JVM. */
    public Digest add(@Nullable Object... parts) {
        for (Object part : parts) {
            // Not as UTF-8, in which all lone surrogates look the same.
            String text = String.valueOf(part);
            ByteBuffer characters = ByteBuffer.allocate(Character.BYTES * text.length());
            characters.asCharBuffer().put(text);
            bytes(characters.array());
        }
        return this;
    }

    public String hex() {
        return HexFormat.of().formatHex(sha.digest());
    }
}
