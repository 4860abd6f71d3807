package bitgrade.harness.engine.differential.pack;

import bitgrade.harness.support.files.ZipBytes;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The classes of a pack's {@code given} and {@code lib} folders. A file lists each, so that a jar of the pack knows them. */
final class CourseFolders {
    static final String GIVEN = "bitgrade/given.txt";
    static final String LIBRARY = "bitgrade/library.txt";

    private CourseFolders() {}

    static boolean isLibrary(String path) {
        return path.matches("(.*/)?lib/[^/]+\\.jar");
    }

    static boolean isGiven(String sourcePath) {
        return sourcePath.matches("(.*/)?given/.*");
    }

    /** The classes of the jars, by path. A copy of the grader or of JUnit lies there only for an IDE. */
    static Map<String, byte[]> classesIn(Map<String, byte[]> jars) {
        Map<String, byte[]> classes = new TreeMap<>();
        jars.forEach((path, jar) -> {
            try {
                Map<String, byte[]> files = ZipBytes.filesIn(jar);
                if (files.keySet().stream()
                        .noneMatch(name -> name.startsWith("bitgrade/") || name.startsWith("org/junit/"))) {
                    files.keySet()
                            .removeIf(name -> !name.endsWith(".class")
                                    || name.endsWith("-info.class")
                                    || name.startsWith("META-INF/"));
                    files.forEach(classes::putIfAbsent);
                }
            } catch (IOException | IllegalArgumentException e) {
                throw new UserError(path + " is not a whole jar. Get a fresh copy of it, or remove it.", e);
            }
        });
        return classes;
    }

    static void list(String list, Collection<String> classPaths, Map<String, byte[]> files) {
        if (!classPaths.isEmpty()) {
            files.put(
                    list,
                    classPaths.stream()
                            .map(path -> path.replaceFirst("\\.class$", "").replace('/', '.'))
                            .sorted()
                            .collect(Collectors.joining("\n"))
                            .getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Binary names. */
    static Set<String> listed(String list, Map<String, byte[]> files) {
        return new String(files.getOrDefault(list, new byte[0]), StandardCharsets.UTF_8)
                .lines()
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
