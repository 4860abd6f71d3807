package bitgrade.harness.grading.folder;

import bitgrade.harness.support.files.AtomicFile;
import bitgrade.harness.support.files.Digest;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Brings one group of files up to date, touching only what differs and losing nothing that somebody else wrote. */
final class FileUpdate {
    private final OutputFolder out;
    private final Path record;
    private final FileHashes hashes;

    FileUpdate(OutputFolder out, String group) {
        this.out = out;
        this.record = FileHashes.fileOf(out.path(), group);
        this.hashes = new FileHashes(out.path(), group);
    }

    void refuseIfForeign(String path) {
        if (!hashes.claims(path) && Files.exists(fileAt(path), LinkOption.NOFOLLOW_LINKS)) {
            throw inTheWay(path);
        }
    }

    void to(Map<String, byte[]> files) {
        Map<String, String> wanted = new LinkedHashMap<>();
        files.forEach((path, bytes) -> wanted.put(path, Digest.of(bytes)));
        hashes.paths().filter(path -> !wanted.containsKey(path)).forEach(this::deleteIfOurs);
        Map<String, String> present = new LinkedHashMap<>();
        wanted.forEach((path, hash) -> makeWay(path, hash).ifPresent(found -> present.put(path, found)));
        FileHashes.Hashes done = new FileHashes.Hashes(wanted, Map.of());
        if (!present.equals(wanted)) {
            out.put(record, RecordFiles.bytes(new FileHashes.Hashes(present, wanted)));
            files.forEach((path, bytes) -> {
                if (!present.containsKey(path) || !present.get(path).equals(wanted.get(path))) {
                    out.put(fileAt(path), bytes);
                }
            });
        } else if (done.equals(hashes.hashes())) {
            return;
        }
        out.put(record, RecordFiles.bytes(done));
    }

    /** Returns the hash of the file that stays at the path, to be kept or replaced. */
    private Optional<String> makeWay(String path, String wanted) {
        if (!Files.exists(fileAt(path), LinkOption.NOFOLLOW_LINKS)) {
            return Optional.empty();
        }
        byte[] bytes = FileHashes.contentOf(fileAt(path)).orElseThrow(() -> inTheWay(path));
        String found = Digest.of(bytes);
        if (!found.equals(wanted) && !hashes.vouchesFor(path, found)) {
            refuseIfForeign(path);
            // Damage cannot be told from an instructor's edit.
            Path copy = FileHashes.resolve(
                    out.path(), RecordFiles.FOLDER + "/replaced/" + found.substring(0, 8) + "/" + path);
            out.put(copy, bytes);
            out.tell(fileAt(path) + " was changed or damaged, and is written again. What it held is in " + copy + ".");
        }
        return Optional.of(found);
    }

    private void deleteIfOurs(String path) {
        if (hashes.read(path).isEmpty()) {
            return;
        }
        try {
            Files.delete(fileAt(path));
            // Not the folders at the top, which other threads are writing into.
            for (Path folder = Path.of(path).getParent();
                    folder != null
                            && folder.getNameCount() > 1
                            && isEmptyFolder(out.path().resolve(folder));
                    folder = folder.getParent()) {
                Files.delete(out.path().resolve(folder));
            }
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(fileAt(path), e);
        }
    }

    private static boolean isEmptyFolder(Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                && RecordFiles.list(path).isEmpty();
    }

    private Path fileAt(String path) {
        return FileHashes.resolve(out.path(), path);
    }

    private UserError inTheWay(String path) {
        return new UserError(fileAt(path) + " is in the way, and bitgrade has no record of writing it."
                + " Move it, or give --out another folder.");
    }
}
