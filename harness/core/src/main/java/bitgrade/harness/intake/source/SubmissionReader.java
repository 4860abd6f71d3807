package bitgrade.harness.intake.source;

import bitgrade.harness.intake.archive.Archive;
import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.ReadingBudget;
import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.intake.source.ClassifiedFile.FileType;
import bitgrade.harness.model.submission.SkippedFile;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the Java files of one student, in folders and archives, and reads them into memory within the limits. */
public final class SubmissionReader {
    private final ReadingBudget budget = new ReadingBudget();
    private final LibraryFilter libraries = new LibraryFilter();
    private final CollectedFiles collected;

    /** Adds a student's files to a reader. */
    public interface FileSource {
        void addTo(SubmissionReader reader) throws IOException;
    }

    private SubmissionReader(Locale language) {
        collected = new CollectedFiles(language, budget);
    }

    public static Submission read(String id, FileSource origin, Locale language) {
        Messages messages = Messages.of(SubmissionReader.class, language);
        SubmissionReader reader = new SubmissionReader(language);
        try {
            origin.addTo(reader);
        } catch (IOException e) {
            reader.collected.note("unreadable", id, IoReasons.of(e, language));
        } catch (ReadingLimits.Exceeded e) {
            String note = messages.get(
                    "tooMuch",
                    ReadingLimits.ENTRIES,
                    ReadingLimits.TOTAL_BYTES / ReadingLimits.MEGABYTE,
                    ReadingLimits.UNPACKED_BYTES / ReadingLimits.MEGABYTE);
            return new Submission(id, List.of(), List.of()).flagged(note);
        }
        return reader.collected.submission(id);
    }

    /** Adds the attempt before those added so far. Whatever is wrong with it, the later ones are graded. */
    public void addEarlierAttempt(FileSource attempt) {
        collected.beginEarlierAttempt();
        try {
            attempt.addTo(this);
        } catch (IOException | ReadingLimits.Exceeded e) {
            collected.note("attemptUnreadable");
        }
    }

    /** Adds a submission that is one file. */
    public void addFile(FileEntry file) {
        ClassifiedFile seen = ClassifiedFile.of(file, true);
        if (LibraryFilter.isLibrary(file) || seen.role() == FileType.OTHER) {
            collected.note("otherFormat", file.path());
        } else if (seen.role() == FileType.ARCHIVE) {
            addArchive(seen, "", "", 1);
        } else {
            addPlain(seen, "");
        }
    }

    public void addFolder(List<FileEntry> entries) {
        addAll(entries, "", 0);
    }

    private void addAll(List<FileEntry> entries, String prefix, int depth) {
        List<FileEntry> files = entries.stream()
                .filter(entry -> !LibraryFilter.isLibrary(entry))
                .sorted(Comparator.comparing(FileEntry::path))
                .toList();
        budget.count(files.size());
        entries.stream()
                .filter(entry -> LibraryFilter.isLibrary(entry) && !LibraryFilter.isChecker(entry))
                .forEach(library -> collected.skip(prefix + library.path(), SkippedFile.Reason.LIBRARY));
        int before = collected.size();
        List<ClassifiedFile> likely = new ArrayList<>();
        List<ClassifiedFile> unlikely = new ArrayList<>();
        for (FileEntry file : files) {
            budget.checkTime();
            ClassifiedFile seen = ClassifiedFile.of(file, false);
            if (seen.role() == FileType.ARCHIVE) {
                (libraries.mayHoldWork(file, seen.format()) ? likely : unlikely).add(seen);
            } else {
                addPlain(seen, prefix);
            }
        }
        addArchives(likely, prefix, depth, collected.size() == before);
        if (collected.size() == before) {
            addArchives(unlikely, prefix, depth, true);
        } else {
            unlikely.forEach(seen -> collected.skip(prefix + seen.file().path(), SkippedFile.Reason.LIBRARY));
        }
    }

    private void addPlain(ClassifiedFile seen, String prefix) {
        FileEntry file = seen.file().at(prefix + seen.file().path());
        switch (seen.role()) {
            case SOURCE, CLASS -> collected.addJava(file, seen.role() == FileType.SOURCE);
            case ONLINE_TEXT -> collected.addOnlineText(file);
            case OTHER -> {
                if (file.name().toLowerCase(Locale.ROOT).contains(".java")) {
                    collected.skip(file.path(), SkippedFile.Reason.NOT_SOURCE);
                }
            }
            case DOCUMENT -> collected.addDocument(file);
            case REFUSED -> collected.note(file.kind().name().toLowerCase(Locale.ROOT), file.path());
            default -> {}
        }
    }

    /** An archive that is all there is stands for its folder. Any other keeps its files apart, under its own name. */
    private void addArchives(List<ClassifiedFile> archives, String prefix, int depth, boolean nothingElse) {
        boolean whole = nothingElse
                && archives.stream().filter(seen -> !seen.isNamedAsDocument()).count() == 1;
        for (ClassifiedFile seen : archives) {
            String own = prefix + seen.file().path() + Submission.INSIDE;
            addArchive(seen, prefix, whole && !seen.isNamedAsDocument() ? prefix : own, depth + 1);
        }
    }

    private void addArchive(ClassifiedFile seen, String prefix, String innerPrefix, int depth) {
        FileEntry file = seen.file().at(prefix + seen.file().path());
        if (depth > ReadingLimits.NESTING) {
            collected.note("tooDeep", file.path(), ReadingLimits.NESTING);
            return;
        }
        try (Archive archive = new Archive(budget)) {
            List<FileEntry> entries = archive.open(file, seen.format());
            if (isDocument(seen, entries)) {
                collected.addDocument(file);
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
                collected.addDocument(file);
            } else {
                collected.note(refused.key, file.path(), ReadingLimits.ARCHIVE_BYTES / ReadingLimits.MEGABYTE);
            }
        }
    }

    /** The files of office programs are zips. */
    private static boolean isDocument(ClassifiedFile seen, List<FileEntry> entries) {
        return entries.stream().noneMatch(entry -> entry.endsWith(".java", ".class"))
                && (seen.isNamedAsDocument()
                        || entries.stream()
                                .anyMatch(entry -> entry.path().matches("\\[Content_Types]\\.xml|mimetype")));
    }
}
