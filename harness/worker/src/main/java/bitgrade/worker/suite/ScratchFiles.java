package bitgrade.worker.suite;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Keeps the working folder as the suite's project has it. */
final class ScratchFiles {
    private static final Path ROOT = Path.of(".");

    private final Map<String, byte[]> files;

    ScratchFiles(Map<String, byte[]> files) {
        this.files = files;
    }

    /** Removes what a test left, and puts back what it changed. */
    void restore() throws IOException {
        try (Stream<Path> tree = Files.walk(ROOT)) {
            for (Path path : tree.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                if (!files.containsKey(ROOT.relativize(path).toString().replace(File.separatorChar, '/'))
                        || Files.isDirectory(path)) {
                    // A folder that still holds a file stays.
                    path.toFile().delete();
                }
            }
        }
        for (String name : changed()) {
            Files.createDirectories(ROOT.resolve(name).resolveSibling(""));
            Files.write(ROOT.resolve(name), files.get(name));
        }
    }

    List<String> changed() {
        List<String> changed = new ArrayList<>();
        files.forEach((name, bytes) -> {
            if (!holds(ROOT.resolve(name), bytes)) {
                changed.add(name);
            }
        });
        return changed;
    }

    private static boolean holds(Path file, byte[] bytes) {
        try {
            return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException gone) {
            return false;
        }
    }
}
