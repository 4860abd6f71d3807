package bitgrade.harness.instrument;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the tables that lie in this package. */
final class RuleFile {
    private RuleFile() {}

    /** The lines that are neither blank nor comments. */
    static List<String> lines(String name) {
        try (InputStream in = Objects.requireNonNull(RuleFile.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> words(String text) {
        return List.of(text.strip().split(" +", -1));
    }
}
