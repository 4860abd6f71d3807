package bitgrade.harness.intake;

import bitgrade.harness.result.Origin;
import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one student handed in. It is read only when asked, so that a class need not fit in memory. */
public final class Handin {
    private final String id;
    private final Gathering.Origin files;
    private final @Nullable Origin origin;
    private final @Nullable String submitted;

    Handin(String id, Gathering.Origin files, @Nullable Origin origin, @Nullable String submitted) {
        this.id = id;
        this.files = files;
        this.origin = origin;
        this.submitted = submitted;
    }

    /** The folder, archive or source file that the user named. That one path may be a link. */
    public static Handin at(Path path) {
        Path real = existing(path);
        String name = Folders.nameOf(path.toAbsolutePath().normalize());
        String id = Ids.of(List.of(new Ids.Name(name, Files.isDirectory(real)))).get(0);
        return new Handin(id, onDisk(name, real), null, null);
    }

    /** Safe as the name of a folder, and unique in its class. */
    public String id() {
        return id;
    }

    /** Null for an entry of a plain class folder. */
    public @Nullable Origin origin() {
        return origin;
    }

    /** When it was handed in, in ISO 8601. There is no offset if the platform gives none. */
    public @Nullable String submitted() {
        return submitted;
    }

    /** Never fails on account of the content: what cannot be read becomes a note. */
    public Submission read(Locale language) {
        return Gathering.read(id, files, language);
    }

    static Path existing(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new UserError("Cannot open " + path + ": " + Reasons.of(e) + ". Check the path.", e);
        }
    }

    static Gathering.Origin onDisk(String name, Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                ? gathering -> gathering.addFolder(Folders.entries(path))
                : gathering -> gathering.addFile(Folders.entry(name, path));
    }
}
