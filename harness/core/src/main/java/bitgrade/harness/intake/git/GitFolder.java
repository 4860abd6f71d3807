package bitgrade.harness.intake.git;

import bitgrade.harness.intake.archive.FolderWalker;
import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.support.files.PlainFiles;
import bitgrade.harness.support.text.UnreadableFileException;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;

/** The {@code .git} of a clone, by its real path. Only plain files that really lie in it are read. */
record GitFolder(Path path) {
    private static final String SYMBOLIC = "ref: ";

    /** Goes through a URI, which keeps the bytes of an accented branch name even under the C locale. */
    Optional<Path> file(String name) throws IOException {
        String escaped = URLEncoder.encode(name.replace('\0', '_'), StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        Path file = Path.of(URI.create(path.toUri() + escaped));
        return PlainFiles.isPlain(file) && file.toRealPath().equals(file) ? Optional.of(file) : Optional.empty();
    }

    /** The commit that is checked out. Empty if the branch has none yet. */
    Optional<ObjectId> head() throws IOException {
        String head = text("HEAD").orElseThrow(() -> new UnreadableFileException("git.noHead"));
        if (!head.startsWith(SYMBOLIC)) {
            return Optional.of(id(head));
        }
        String branch = head.substring(SYMBOLIC.length());
        if (branch.equals("refs/heads/.invalid")) {
            throw new UnreadableFileException("git.reftable");
        }
        Optional<String> target = text(branch);
        if (target.isEmpty()) {
            target = text("packed-refs").stream()
                    .flatMap(String::lines)
                    .filter(line -> line.endsWith(" " + branch))
                    .map(line -> line.substring(0, line.indexOf(' ')))
                    .findFirst();
        }
        return target.isEmpty() ? Optional.empty() : Optional.of(id(target.get()));
    }

    private Optional<String> text(String name) throws IOException {
        Optional<Path> file = file(name);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        byte[] bytes = FolderWalker.entry(name, file.get()).read(ReadingLimits.FILE_BYTES);
        return Optional.of(new String(bytes, StandardCharsets.UTF_8).strip());
    }

    private static ObjectId id(String text) throws IOException {
        if (!ObjectId.isId(text)) {
            throw new UnreadableFileException("git.badHead");
        }
        return ObjectId.fromString(text);
    }
}
