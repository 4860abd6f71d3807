package bitgrade.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bundle and statement on the class path has a French twin that keeps step with it. */
class TranslationsTest {
    private static final Pattern TEXT =
            Pattern.compile("bitgrade/.*/(messages(_fr)?\\.properties|statement(_fr)?\\.md)");
    private static final Map<String, String> FILES = new TreeMap<>();

    @BeforeAll
    static void readTheClassPath() throws IOException {
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path path = Path.of(entry);
            if (Files.isRegularFile(path)) {
                try (FileSystem jar = FileSystems.newFileSystem(path)) {
                    read(jar.getPath("/"));
                }
            } else {
                read(path);
            }
        }
    }

    private static void read(Path root) throws IOException {
        if (Files.isDirectory(root.resolve("bitgrade"))) {
            try (Stream<Path> files = Files.walk(root.resolve("bitgrade"))) {
                for (Path file : files.toList()) {
                    String name = root.relativize(file).toString().replace('\\', '/');
                    if (TEXT.matcher(name).matches()) {
                        FILES.put(name, Files.readString(file));
                    }
                }
            }
        }
    }

    static Stream<String> bundles() {
        return englishNames(".properties");
    }

    static Stream<String> statements() {
        return englishNames(".md");
    }

    @Test
    void theHarnessAndTheExercisesAreBothFound() {
        assertThat(FILES)
                .containsKeys("bitgrade/harness/engine/messages.properties", "bitgrade/exercises/mtf/statement.md");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleHasTheSameKeysAndPlaceholders(String name) throws IOException {
        assertThat(placeholdersByKey(french(name)))
                .as(name)
                .containsExactlyInAnyOrderEntriesOf(placeholdersByKey(text(name)));
    }

    @ParameterizedTest
    @MethodSource("statements")
    void aStatementHasTheSameHeadingsAndCode(String name) {
        assertThat(french(name)).as(name).startsWith("# ").isNotEqualTo(text(name));
        assertThat(distinct("(?<!`)`[^`]+`(?!`)", french(name).replaceAll("\\s+", " ")))
                .as(name)
                .containsExactlyInAnyOrderElementsOf(
                        distinct("(?<!`)`[^`]+`(?!`)", text(name).replaceAll("\\s+", " ")));
        assertThat(headings(french(name))).as(name).isEqualTo(headings(text(name)));
    }

    /** A French file without an English one is listed too, and then fails. */
    private static Stream<String> englishNames(String ending) {
        return FILES.keySet().stream()
                .filter(name -> name.endsWith(ending))
                .map(name -> name.replace("_fr.", "."))
                .distinct();
    }

    private static String french(String name) {
        return text(name.replaceFirst("\\.\\w+$", "_fr$0"));
    }

    private static String text(String name) {
        String text = FILES.getOrDefault(name, "");
        assertThat(text).as("the file %s", name).isNotEmpty();
        return text;
    }

    private static long headings(String markdown) {
        return markdown.lines().filter(line -> line.startsWith("#")).count();
    }

    private static Map<String, List<String>> placeholdersByKey(String bundle) throws IOException {
        Properties messages = new Properties();
        messages.load(new StringReader(bundle));
        Map<String, List<String>> found = new TreeMap<>();
        messages.forEach((key, message) -> found.put(key.toString(), distinct("\\{\\d}", message.toString())));
        return found;
    }

    private static List<String> distinct(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .sorted()
                .toList();
    }
}
