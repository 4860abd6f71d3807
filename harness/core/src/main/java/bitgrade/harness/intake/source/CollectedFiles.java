package bitgrade.harness.intake.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import bitgrade.harness.intake.archive.FileEntry;
import bitgrade.harness.intake.archive.ReadingBudget;
import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.model.submission.Remarks;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.model.submission.SkippedFile;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.model.submission.Submission.Age;
import bitgrade.harness.model.submission.Submission.ClassFile;
import bitgrade.harness.model.submission.Submission.Source;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The sources and classes found so far in one submission, and what could not be read. */
final class CollectedFiles {
    private static final int MOST_NOTES = 20;

    private final Map<String, CollectedFile> files = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> aboutEarlierAttempts = new ArrayList<>();
    private final List<String> documents = new ArrayList<>();
    private final Set<SkippedFile> skipped = new TreeSet<>(Comparator.comparing(SkippedFile::file));
    private final Locale language;
    private final Messages messages;
    private final ReadingBudget budget;
    private int attempt;
    private int seen;

    /** The names of the class files of later attempts that held no source. */
    private Set<String> laterClasses = Set.of();

    private record CollectedFile(FileEntry entry, int attempt, boolean isSource, byte[] bytes) {}

    CollectedFiles(Locale language, ReadingBudget budget) {
        this.language = language;
        this.messages = Messages.of(CollectedFiles.class, language);
        this.budget = budget;
    }

    /** How many sources and classes have been met, kept or not. */
    int size() {
        return seen;
    }

    void beginEarlierAttempt() {
        attempt++;
        if (files.values().stream().noneMatch(CollectedFile::isSource)) {
            laterClasses =
                    files.values().stream().map(file -> file.entry.name()).collect(Collectors.toSet());
        }
    }

    void addJava(FileEntry file, boolean source) {
        if (isNew(file)) {
            read(file).ifPresent(bytes -> keep(file, source, bytes));
        }
    }

    void addOnlineText(FileEntry file) {
        List<String> sources = read(file).map(OnlineText::sources).orElse(List.of());
        budget.count(sources.size());
        for (int i = 0; i < sources.size(); i++) {
            FileEntry part = i == 0 ? file : file.at(file.path() + "#" + (i + 1));
            // Every attempt's text has the same name, so the name does not tell that one replaces another.
            keep(
                    files.containsKey(part.path()) ? part.at(part.path() + "~" + attempt) : part,
                    true,
                    sources.get(i).getBytes(UTF_8));
        }
    }

    /** A report beside the work is no fault. One in place of the work is, and so is one that is named as a source. */
    void addDocument(FileEntry file) {
        if (file.endsWith(".java") || file.name().matches("(?is).*\\.java\\.(?:rtf|docx?|txt)")) {
            note("document", file.path());
        } else {
            documents.add(file.path());
            skip(file.path(), SkippedFile.Reason.NOT_SOURCE);
        }
    }

    void skip(String path, SkippedFile.Reason reason) {
        skipped.add(new SkippedFile(path, reason));
    }

    /** Every note also flags the submission for the instructor. */
    void note(String key, Object... arguments) {
        (attempt == 0 ? notes : aboutEarlierAttempts).add(messages.get(key, arguments));
    }

    Submission submission(String id) {
        if (files.isEmpty() && notes.isEmpty()) {
            documents.forEach(path -> notes.add(messages.get("document", path)));
            if (documents.isEmpty()) {
                notes.add(messages.get("empty"));
            }
        }
        List<String> shown = new ArrayList<>(notes.subList(0, Math.min(notes.size(), MOST_NOTES)));
        if (notes.size() > MOST_NOTES) {
            shown.add(messages.get("moreNotes", notes.size() - MOST_NOTES));
        }
        List<Review> review = aboutEarlierAttempts.stream()
                .limit(MOST_NOTES)
                .map(note -> Review.of(Review.Kind.SEVERAL_ATTEMPTS, messages.get("inEarlierAttempt", note)))
                .toList();
        return new Submission(
                id,
                sources(),
                files.values().stream()
                        .filter(file -> !file.isSource)
                        .map(file -> new ClassFile(file.entry.path(), file.bytes))
                        .toList(),
                ages(),
                new Remarks(List.copyOf(shown), List.copyOf(skipped), review),
                !notes.isEmpty());
    }

    private boolean isNew(FileEntry file) {
        CollectedFile namesake = files.get(file.path());
        if (namesake != null && namesake.attempt == attempt) {
            note("twice", file.path());
        } else if (namesake != null || laterClasses.contains(file.name().replaceFirst("\\.java$", ".class"))) {
            seen++;
            skip(file.path(), SkippedFile.Reason.REPLACED);
        } else {
            return true;
        }
        return false;
    }

    private void keep(FileEntry file, boolean source, byte[] bytes) {
        seen++;
        files.put(file.path(), new CollectedFile(file, attempt, source, bytes));
    }

    private Optional<byte[]> read(FileEntry file) {
        try {
            byte[] bytes = file.read(ReadingLimits.FILE_BYTES);
            budget.keep(bytes.length);
            if (bytes.length <= ReadingLimits.FILE_BYTES) {
                return Optional.of(bytes);
            }
            note("tooLarge", file.path(), ReadingLimits.FILE_BYTES / ReadingLimits.MEGABYTE);
        } catch (IOException e) {
            // How much was unpacked before the failure is unknown, so a bomb of damaged entries pays in full.
            budget.keep(ReadingLimits.FILE_BYTES);
            note("unreadable", file.path(), IoReasons.of(e, language));
        }
        return Optional.empty();
    }

    private List<Source> sources() {
        Map<String, byte[]> sources = new TreeMap<>();
        files.values().stream()
                .filter(CollectedFile::isSource)
                .forEach(file -> sources.put(file.entry.path(), file.bytes));
        return SourceDecoder.decode(sources);
    }

    /** Ranks and not times, which would differ from one time zone to the next. */
    private Map<String, Age> ages() {
        Map<Long, Integer> uploads = ranks(FileEntry::upload);
        Map<Long, Integer> edits = ranks(FileEntry::modified);
        Map<String, Age> ages = new TreeMap<>();
        files.forEach((path, file) -> ages.put(
                path,
                new Age(
                        file.attempt,
                        uploads.getOrDefault(file.entry.upload(), 0),
                        edits.size() < 2 ? Age.UNDATED : edits.getOrDefault(file.entry.modified(), Age.UNDATED))));
        ages.values().removeIf(Age.NEWEST::equals);
        return ages;
    }

    private Map<Long, Integer> ranks(Function<FileEntry, Long> time) {
        Map<Long, Integer> ranks = new HashMap<>();
        files.values().stream()
                .map(file -> time.apply(file.entry))
                .filter(known -> known > 0)
                .sorted(Comparator.reverseOrder())
                .forEachOrdered(known -> ranks.putIfAbsent(known, ranks.size()));
        return ranks;
    }
}
