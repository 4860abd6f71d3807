package bitgrade.harness.intake;

import bitgrade.harness.result.Origin;
import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.Texts;
import bitgrade.harness.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What one student handed in. It is read only when asked, so that a class need not fit in memory. */
public final class Handin {
    private final String id;
    private final Member member;

    Handin(String id, Member member) {
        this.id = id;
        this.member = member;
    }

    /** The folder, archive or source file that the user named. That one path may be a link. */
    public static Handin at(Path path) {
        Path real = existing(path);
        String name = Folders.nameOf(path.toAbsolutePath().normalize());
        Member member = Member.of(new Item.OnDisk(name, Files.isDirectory(real), real, List.of()));
        return new Handin(Ids.of(List.of(member.name())).get(0), member);
    }

    /** The same without the folder {@code out}, which may lie in it and need not exist yet. */
    public static Handin at(Path path, Path out) {
        Handin whole = at(path);
        Path real = existing(path);
        if (!Files.isDirectory(real)) {
            return whole;
        }
        Gathering.Origin files =
                gathering -> gathering.addFolder(Folders.entries(real, folder -> passesOver(folder, out)));
        return new Handin(whole.id, new Member(whole.member.name(), files, null, null, null));
    }

    /** Whether a folder inside a submission is left unread. */
    public static boolean passesOver(Path folder, Path out) {
        try {
            return Entry.isClutter(Folders.nameOf(folder)) || Files.isSameFile(folder, out);
        } catch (IOException noOutputYet) {
            return false;
        }
    }

    /** Safe as the name of a folder, and unique in its class. */
    public String id() {
        return id;
    }

    /** Null for an entry of a plain class folder. */
    public @Nullable Origin origin() {
        return member.origin();
    }

    /** When it was handed in, in ISO 8601. There is no offset if the platform gives none. */
    public @Nullable String submitted() {
        return member.submitted();
    }

    /** Never fails on account of the content: what cannot be read becomes a note. */
    public Submission read(Locale language) {
        Gathering.Origin files = member.files();
        Submission read =
                files == null ? new Submission(id, List.of(), List.of()) : Gathering.read(id, files, language);
        Member.Caveat caveat = member.caveat();
        if (caveat == null) {
            return read;
        }
        return read.flagged(Texts.beside(Handin.class, language)
                .get(caveat.key(), caveat.detail().apply(language)));
    }

    static Path existing(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw new UserError("Cannot open " + path + ": " + Reasons.of(e) + ". Check the path.", e);
        }
    }
}
