package bitgrade.harness.intake;

import bitgrade.harness.intake.Submission.ClassFile;
import bitgrade.harness.intake.Submission.Source;
import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The sources and classes found so far in one submission, and what could not be read. */
final class Haul {
    private static final int MOST_NOTES = 20;

    private final Map<String, Source> sources = new TreeMap<>();
    private final Map<String, ClassFile> classes = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> documents = new ArrayList<>();
    private final Locale language;
    private final Texts texts;
    private final Budget budget;

    Haul(Locale language, Budget budget) {
        this.language = language;
        this.texts = Texts.beside(Haul.class, language);
        this.budget = budget;
    }

    int size() {
        return sources.size() + classes.size();
    }

    void addJava(Entry file, boolean source) {
        String path = file.path();
        if (sources.containsKey(path) || classes.containsKey(path)) {
            note("twice", path);
            return;
        }
        try {
            byte[] bytes = file.read(Limits.FILE_BYTES);
            budget.keep(bytes.length);
            if (bytes.length > Limits.FILE_BYTES) {
                note("tooLarge", path, Limits.FILE_BYTES / Limits.MEGABYTE);
            } else if (source) {
                sources.put(path, new Source(path, SourceText.of(bytes)));
            } else {
                classes.put(path, new ClassFile(path, bytes));
            }
        } catch (IOException e) {
            // How much was unpacked before the failure is unknown, so a bomb of damaged entries pays in full.
            budget.keep(Limits.FILE_BYTES);
            note("unreadable", path, Reasons.of(e, language));
        }
    }

    /** A report beside the work is no fault. One in place of the work is, and so is one that is named as a source. */
    void addDocument(Entry file) {
        if (file.endsWith(".java") || file.name().matches("(?is).*\\.java\\.(?:rtf|docx?|txt)")) {
            note("document", file.path());
        } else {
            documents.add(file.path());
        }
    }

    /** Every note also flags the submission for the instructor. */
    void note(String key, Object... arguments) {
        notes.add(texts.get(key, arguments));
    }

    Submission submission(String id) {
        if (size() == 0 && notes.isEmpty()) {
            documents.forEach(path -> note("document", path));
            if (documents.isEmpty()) {
                note("empty");
            }
        }
        List<String> shown = new ArrayList<>(notes.subList(0, Math.min(notes.size(), MOST_NOTES)));
        if (notes.size() > MOST_NOTES) {
            shown.add(texts.get("moreNotes", notes.size() - MOST_NOTES));
        }
        return new Submission(
                id, List.copyOf(sources.values()), List.copyOf(classes.values()), List.copyOf(shown), !notes.isEmpty());
    }
}
