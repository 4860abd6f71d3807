package bitgrade.harness.engine.suite.definition;

import bitgrade.harness.support.classfile.ClassFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The libraries that tests may use without a jar in {@code lib}. A worker and a kit get only those that a suite needs. */
public enum TestLibrary {
    PLATFORM(
            "",
            "org/(junit/(platform|jupiter/api)|opentest4j|apiguardian)/.*",
            "org.junit.platform.commons.JUnitException",
            "org.junit.platform.engine.TestEngine",
            "org.junit.platform.launcher.Launcher",
            "org.junit.jupiter.api.Test",
            "org.opentest4j.ValueWrapper",
            "org.apiguardian.api.API"),
    JUPITER("org.junit.jupiter", "org/junit/jupiter/engine/.*", "org.junit.jupiter.engine.JupiterTestEngine"),
    PARAMS("org.junit.jupiter.params", "org/junit/jupiter/params/.*", "org.junit.jupiter.params.ParameterizedTest"),
    JUNIT4(
            "org.junit.(?!jupiter|platform)|junit.framework",
            "(junit|org/junit(?!/(jupiter|platform|contrib)/))/.*",
            "org.junit.Test",
            "org.junit.vintage.engine.VintageTestEngine"),
    HAMCREST("org.hamcrest|org.junit.(?!jupiter|platform)|junit.framework", "org/hamcrest/.*", "org.hamcrest.Matcher"),
    ASSERTJ("org.assertj", "org/assertj/core/.*", "org.assertj.core.util.Objects"),
    /** AssertJ makes its soft assertions and its assumptions with it. */
    BYTE_BUDDY("SoftAssertions|assertj.core.api.\\w*Assumptions", "net/bytebuddy/.*", "net.bytebuddy.ClassFileVersion");

    private final Pattern mention;
    private final Pattern paths;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<String> markers;

    /** The markers are a class from each of its jars. */
    TestLibrary(String mention, String paths, String... markers) {
        this.mention = Pattern.compile(mention);
        this.paths = Pattern.compile(paths);
        this.markers = List.of(markers);
    }

    /** Those that these sources, or names of classes, call for. */
    public static SortedSet<TestLibrary> mentionedIn(Collection<String> texts) {
        return Stream.of(values())
                .filter(library -> texts.stream()
                        .anyMatch(text -> library.mention.matcher(text).find()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether a path in a jar is that of a library in which tests are written, and which no other copy may replace. */
    public static boolean holds(String path) {
        return Stream.of(values())
                .anyMatch(library ->
                        library != BYTE_BUDDY && library.paths.matcher(path).matches());
    }

    /** By their paths in a jar, from the grader's own class path. */
    public static Map<String, byte[]> filesOf(Collection<TestLibrary> libraries) {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path place : libraries.stream()
                .flatMap(library -> library.markers.stream())
                .map(TestLibrary::jarOf)
                .distinct()
                .toList()) {
            try (ZipFile jar = new ZipFile(place.toFile())) {
                for (ZipEntry entry : Collections.list(jar.entries())) {
                    if (!entry.isDirectory()
                            && libraries.stream()
                                    .anyMatch(library -> library.paths
                                            .matcher(entry.getName())
                                            .matches())) {
                        files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot read " + place, e);
            }
        }
        return files;
    }

    private static Path jarOf(String marker) {
        try {
            return ClassFiles.locationOf(Class.forName(marker, false, TestLibrary.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("The grader's jar is damaged. Get a fresh copy of it.", e);
        }
    }
}
