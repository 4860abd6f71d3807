package bitgrade.harness.grading.folder;

import bitgrade.harness.support.files.Digest;
import bitgrade.harness.support.files.PlainFiles;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The record of a group of files that bitgrade wrote. A file is trusted only while it matches its hash here. */
final class FileHashes {
    private final Path root;
    private final Hashes hashes;
    private final boolean damaged;

    /**
     * Hashes by path in the output folder.
     *
     * @param pending what is about to be written; noted first, so that a killed run leaves no file unaccounted for
     */
    record Hashes(Map<String, String> written, Map<String, String> pending) {}

    FileHashes(Path root, String group) {
        Optional<Hashes> found = RecordFiles.read(fileOf(root, group), Hashes.class);
        this.root = root;
        this.hashes = found.orElse(new Hashes(Map.of(), Map.of()));
        this.damaged = found.isEmpty() && Files.exists(fileOf(root, group));
    }

    static Path fileOf(Path root, String group) {
        return root.resolve(RecordFiles.FOLDER).resolve("written").resolve(group);
    }

    /** Paths come from students' files and from other machines' records, and none may lead out of the folder. */
    static Path resolve(Path root, String path) {
        Path relative = Path.of(path).normalize();
        if (relative.getRoot() != null || relative.startsWith("..")) {
            throw new UserError(path + " does not lie inside " + root + ". Grade into a new folder.");
        }
        return root.resolve(relative);
    }

    /** The bytes of a plain file; empty for a link, a folder or nothing. */
    static Optional<byte[]> contentOf(Path file) {
        try {
            return PlainFiles.isPlain(file, LinkOption.NOFOLLOW_LINKS)
                    ? Optional.of(Files.readAllBytes(file))
                    : Optional.empty();
        } catch (IOException e) {
            throw RecordFiles.cannotRead(file, e);
        }
    }

    Hashes hashes() {
        return hashes;
    }

    Stream<String> paths() {
        return Stream.concat(hashes.written.keySet().stream(), hashes.pending.keySet().stream())
                .distinct();
    }

    /** Whether bitgrade wrote, or may have written, a file of this name. */
    boolean claims(String path) {
        return damaged || hashes.written.containsKey(path) || hashes.pending.containsKey(path);
    }

    boolean vouchesFor(String path, String hash) {
        return hash.equals(hashes.written.get(path)) || hash.equals(hashes.pending.get(path));
    }

    /** One file, if it is as it was written. */
    Optional<byte[]> read(String path) {
        return contentOf(resolve(root, path)).filter(bytes -> vouchesFor(path, Digest.of(bytes)));
    }

    /** All the files, if their writing was finished and each is as it was written. */
    Optional<Map<String, byte[]>> readAll() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        hashes.written.keySet().forEach(path -> read(path).ifPresent(bytes -> files.put(path, bytes)));
        return hashes.pending.isEmpty() && !files.isEmpty() && files.size() == hashes.written.size()
                ? Optional.of(files)
                : Optional.empty();
    }
}
