package bitgrade.harness.engine.suite.project;

import bitgrade.harness.compile.syntax.SourceOutline;
import bitgrade.harness.support.text.UserError;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;

/** Picks the files that code may read. A project also holds notes and solutions, which must stay out of a kit. */
public final class DataFiles {
    private static final long BYTES_AT_MOST = 64 << 20;
    private static final Pattern RESOURCE = Pattern.compile("((?:.*/)?src/(?:main|test)/resources/|resources/).*");
    private static final Pattern NEVER_DATA =
            Pattern.compile("(?i).*\\.(java(\\W.*)?|class|jar|gradle|kts|iml)|(.*/)?(pom\\.xml|gradlew|mvnw)[^/]*");
    private static final Pattern ONLY_BY_NAME = Pattern.compile("(?i).*\\.(md|pdf|docx?|zip)");
    private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\\n]++|\\\\.)*+)\"");

    private DataFiles() {}

    static boolean isResource(String path) {
        return RESOURCE.matcher(path).matches();
    }

    /** The resources, and each file whose name, folder or extension stands in a string of the sources. */
    static SortedMap<String, byte[]> among(SortedMap<String, Supplier<byte[]>> files, Collection<String> sources) {
        Set<String> words = namesIn(sources);
        Set<String> extensions = words.stream()
                .filter(word -> word.contains("."))
                .map(FilenameUtils::getExtension)
                .collect(Collectors.toSet());
        SortedMap<String, byte[]> data = new TreeMap<>();
        long bytes = 0;
        for (String path : files.keySet()) {
            List<String> names = List.of(path.split("/", -1));
            boolean implied = !ONLY_BY_NAME.matcher(path).matches()
                    && !path.endsWith("survivors.txt")
                    && (names.stream().anyMatch(name -> !name.matches("src|main|test|java") && words.contains(name))
                            || extensions.contains(FilenameUtils.getExtension(path)));
            if (isResource(path)
                    || (!NEVER_DATA.matcher(path).matches()
                            && (implied || words.contains(FilenameUtils.getName(path))))) {
                byte[] content = Objects.requireNonNull(files.get(path)).get();
                data.put(path, content);
                bytes += content.length;
            }
            if (bytes > BYTES_AT_MOST) {
                throw new UserError("Its data files take more than " + (BYTES_AT_MOST >> 20)
                        + " MB. Move those that the tests do not read out of the project.");
            }
        }
        return data;
    }

    /** The parts between slashes of each string in these sources. */
    public static Set<String> namesIn(Collection<String> sources) {
        return sources.stream()
                .flatMap(text -> LITERAL.matcher(text).results())
                .flatMap(literal -> Stream.of(literal.group(1).split("[/\\\\]+")))
                .filter(name -> !name.isEmpty() && !name.endsWith(".") && !name.contains("\0") && !name.contains(":"))
                .collect(Collectors.toSet());
    }

    /** Maven's folders of resources, those of tests first, and then the roots of the sources, as an IDE has it. */
    public static List<String> resourceRoots(Set<String> data, List<SourceOutline> sources) {
        Stream<String> ofMaven = data.stream()
                .map(RESOURCE::matcher)
                .filter(Matcher::matches)
                .map(path -> path.group(1))
                .sorted(Comparator.reverseOrder());
        Stream<String> ofSources = sources.stream()
                .map(file -> FilenameUtils.getPath(file.path())
                        .replaceFirst(
                                Pattern.quote(file.packageName().replace('.', '/') + "/") + "$",
                                file.packageName().isEmpty() ? "/" : ""));
        return Stream.concat(ofMaven, ofSources).distinct().toList();
    }
}
