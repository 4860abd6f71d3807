package bitgrade.harness.engine.differential.kit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source file that a pack ships beside its class. */
public record ShippedSource(String path, String text) {
    /** The file that declares the class of this binary name. The JDK's own classes have no loader, and no source. */
    public static Optional<ShippedSource> of(@Nullable ClassLoader loader, String className) {
        String path = className.replaceFirst("\\$.*", "").replace('.', '/') + ".java";
        try (InputStream in = loader == null ? null : loader.getResourceAsStream(path)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(new ShippedSource(path, new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
