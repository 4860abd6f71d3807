package bitgrade.harness.packaging.starter;

import bitgrade.harness.support.files.AtomicFile;
import bitgrade.harness.support.files.PlainFiles;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/** The folder that a kit goes into. It may hold an untouched kit, which is replaced, and git's own files. */
public final class KitFolder {
    /** Lists each file's hash, which tells an untouched kit from someone's work. */
    private static final String INVENTORY = ".bitgrade-kit";

    private final Path root;

    public KitFolder(Path root) {
        this.root = root;
    }

    /** Throws unless nothing would be lost, and nothing but a kit be handed out. */
    public void requireReplaceable() {
        earlierKit();
    }

    /** Writes the files, by their paths, in place of any earlier kit. */
    public void write(Map<String, byte[]> files) {
        Map<String, String> earlier = earlierKit();
        Set<String> lines = new TreeSet<>();
        files.forEach((path, bytes) -> lines.add(line(path, bytes)));
        // Listing both kits meanwhile lets a run that was stopped be run again.
        writeInventory(Stream.concat(earlier.values().stream(), lines.stream()).toList());
        files.forEach((path, bytes) -> AtomicFile.write(root.resolve(path), bytes, root));
        for (String path : earlier.keySet()) {
            try {
                if (!files.containsKey(path)) {
                    Files.delete(root.resolve(path));
                }
            } catch (IOException e) {
                throw AtomicFile.cannotWrite(root.resolve(path), e);
            }
        }
        writeInventory(List.copyOf(lines));
    }

    /** The inventory's line for each file that is there, by its path. */
    private Map<String, String> earlierKit() {
        Map<String, String> found = new TreeMap<>();
        if (!Files.isDirectory(root)) {
            return found;
        }
        try {
            Path inventory = root.resolve(INVENTORY);
            List<String> listed = PlainFiles.isPlain(inventory) ? Files.readAllLines(inventory) : List.of();
            for (String path : paths()) {
                Path file = root.resolve(path);
                boolean known = listed.stream().anyMatch(line -> line.endsWith("  " + path))
                        && PlainFiles.isPlain(file, LinkOption.NOFOLLOW_LINKS);
                String line = known ? line(path, Files.readAllBytes(file)) : "";
                if (!known || !listed.contains(line)) {
                    throw new UserError(file + (known ? " was changed since the kit was made" : " is no part of a kit")
                            + ", so nothing was written. Give --out a new or empty folder.");
                }
                found.put(path, line);
            }
            return found;
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(root, e);
        } catch (UncheckedIOException e) {
            throw AtomicFile.cannotWrite(root, Objects.requireNonNull(e.getCause()));
        }
    }

    private List<String> paths() throws IOException {
        Path real = root.toRealPath();
        List<String> paths = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(real)) {
            tree.filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .map(real::relativize)
                    .filter(file -> !file.startsWith(".git") && !file.toString().equals(INVENTORY))
                    .sorted()
                    .forEach(file -> paths.add(
                            file.toString().replace(file.getFileSystem().getSeparator(), "/")));
        }
        return paths;
    }

    private void writeInventory(List<String> lines) {
        byte[] text = (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(root.resolve(INVENTORY), text, root);
    }

    private static String line(String path, byte[] bytes) {
        return DigestUtils.sha256Hex(bytes) + "  " + path;
    }
}
