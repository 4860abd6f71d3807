package bitgrade.harness.intake;

import bitgrade.harness.intake.Sighting.Role;
import bitgrade.harness.result.SkippedFile;
import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the Java files of one student, in folders and archives, and reads them into memory within the limits. */
final class Gathering {
    private final Budget budget = new Budget();
    private final Libraries libraries = new Libraries();
    private final Haul haul;

    /** Adds a student's files to a gathering. */
    interface Origin {
        void addTo(Gathering gathering) throws IOException;
    }

    private Gathering(Locale language) {
        haul = new Haul(language, budget);
    }

    static Submission read(String id, Origin origin, Locale language) {
        Texts texts = Texts.beside(Gathering.class, language);
        Gathering gathering = new Gathering(language);
        try {
            origin.addTo(gathering);
        } catch (IOException e) {
            gathering.haul.note("unreadable", id, Reasons.of(e, language));
        } catch (Limits.Exceeded e) {
            String note = texts.get(
                    "tooMuch",
                    Limits.ENTRIES,
                    Limits.TOTAL_BYTES / Limits.MEGABYTE,
                    Limits.UNPACKED_BYTES / Limits.MEGABYTE);
            return new Submission(id, List.of(), List.of()).flagged(note);
        }
        return gathering.haul.submission(id);
    }

    /** Adds the attempt before those added so far. Whatever is wrong with it, the later ones are graded. */
    void addEarlierAttempt(Origin attempt) {
        haul.beginEarlierAttempt();
        try {
            attempt.addTo(this);
        } catch (IOException | Limits.Exceeded e) {
            haul.note("attemptUnreadable");
        }
    }

    /** Adds a submission that is one file. */
    void addFile(Entry file) {
        Sighting seen = Sighting.of(file, true);
        if (Libraries.isLibrary(file) || seen.role() == Role.OTHER) {
            haul.note("otherFormat", file.path());
        } else if (seen.role() == Role.ARCHIVE) {
            addArchive(seen, "", "", 1);
        } else {
            addPlain(seen, "");
        }
    }

    void addFolder(List<Entry> entries) {
        addAll(entries, "", 0);
    }

    private void addAll(List<Entry> entries, String prefix, int depth) {
        List<Entry> files = entries.stream()
                .filter(entry -> !Libraries.isLibrary(entry))
                .sorted(Comparator.comparing(Entry::path))
                .toList();
        budget.count(files.size());
        entries.stream()
                .filter(entry -> Libraries.isLibrary(entry) && !Libraries.isChecker(entry))
                .forEach(library -> haul.skip(prefix + library.path(), SkippedFile.Reason.LIBRARY));
        int before = haul.size();
        List<Sighting> likely = new ArrayList<>();
        List<Sighting> unlikely = new ArrayList<>();
        for (Entry file : files) {
            budget.checkTime();
            Sighting seen = Sighting.of(file, false);
            if (seen.role() == Role.ARCHIVE) {
                (libraries.mayHoldWork(file, seen.format()) ? likely : unlikely).add(seen);
            } else {
                addPlain(seen, prefix);
            }
        }
        addArchives(likely, prefix, depth, haul.size() == before);
        if (haul.size() == before) {
            addArchives(unlikely, prefix, depth, true);
        } else {
            unlikely.forEach(seen -> haul.skip(prefix + seen.file().path(), SkippedFile.Reason.LIBRARY));
        }
    }

    private void addPlain(Sighting seen, String prefix) {
        Entry file = seen.file().at(prefix + seen.file().path());
        switch (seen.role()) {
            case SOURCE, CLASS -> haul.addJava(file, seen.role() == Role.SOURCE);
            case ONLINE_TEXT -> haul.addOnlineText(file);
            case OTHER -> {
                if (file.name().toLowerCase(Locale.ROOT).contains(".java")) {
                    haul.skip(file.path(), SkippedFile.Reason.NOT_SOURCE);
                }
            }
            case DOCUMENT -> haul.addDocument(file);
            case REFUSED -> haul.note(file.kind().name().toLowerCase(Locale.ROOT), file.path());
            default -> {}
        }
    }

    /** An archive that is all there is stands for its folder. Any other keeps its files apart, under its own name. */
    private void addArchives(List<Sighting> archives, String prefix, int depth, boolean nothingElse) {
        boolean whole = nothingElse
                && archives.stream().filter(seen -> !seen.isNamedAsDocument()).count() == 1;
        for (Sighting seen : archives) {
            String own = prefix + seen.file().path() + Submission.INSIDE;
            addArchive(seen, prefix, whole && !seen.isNamedAsDocument() ? prefix : own, depth + 1);
        }
    }

    private void addArchive(Sighting seen, String prefix, String innerPrefix, int depth) {
        Entry file = seen.file().at(prefix + seen.file().path());
        if (depth > Limits.NESTING) {
            haul.note("tooDeep", file.path(), Limits.NESTING);
            return;
        }
        try (Archive archive = new Archive(budget)) {
            List<Entry> entries = archive.open(file, seen.format());
            if (isDocument(seen, entries)) {
                haul.addDocument(file);
            } else {
                addAll(
                        entries.stream()
                                .map(entry -> entry.inUpload(file.upload()))
                                .toList(),
                        innerPrefix,
                        depth);
            }
        } catch (Archive.Refused refused) {
            if (seen.isNamedAsDocument()) {
                haul.addDocument(file);
            } else {
                haul.note(refused.key, file.path(), Limits.ARCHIVE_BYTES / Limits.MEGABYTE);
            }
        }
    }

    /** The files of office programs are zips. */
    private static boolean isDocument(Sighting seen, List<Entry> entries) {
        return entries.stream().noneMatch(entry -> entry.endsWith(".java", ".class"))
                && (seen.isNamedAsDocument()
                        || entries.stream()
                                .anyMatch(entry -> entry.path().matches("\\[Content_Types]\\.xml|mimetype")));
    }
}
