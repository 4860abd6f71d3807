package bitgrade.harness.support.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;

/** Properties as bytes that are the same each time. */
public final class PropertiesFile {
    private PropertiesFile() {}

    /** Sorted, and without the date that {@link Properties} puts in a comment. */
    public static byte[] bytes(Properties properties) {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try {
            properties.store(stored, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return stored.toString(ISO_8859_1)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(ISO_8859_1);
    }

    public static Properties read(byte[] bytes) {
        Properties properties = new Properties();
        try {
            properties.load(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }

    /** A value that lists words, or none. */
    public static List<String> words(Properties properties, String key) {
        String text = properties.getProperty(key, "");
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
