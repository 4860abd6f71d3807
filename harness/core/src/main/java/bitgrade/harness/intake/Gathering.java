package bitgrade.harness.intake;

import bitgrade.harness.intake.Submission.ClassFile;
import bitgrade.harness.intake.Submission.Source;
import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.TextDecoder;
import bitgrade.harness.text.Texts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads the Java files of one student into memory, within the limits. */
final class Gathering {
    private static final int MOST_NOTES = 20;
    private static final Set<String> TOOL_FOLDERS = Set.of("lib", "libs", "target", "build", "out", "dist", "gradle");

    private final Map<String, Source> sources = new TreeMap<>();
    private final Map<String, ClassFile> classes = new TreeMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Texts texts;
    private long bytesRead;
    private int entriesSeen;

    /** Adds a student's files to a gathering. */
    interface Origin {
        void addTo(Gathering gathering) throws IOException;
    }

    private Gathering(Locale language) {
        texts = Texts.beside(Gathering.class, language);
    }

    static Submission read(String id, Origin origin, Locale language) {
        Gathering gathering = new Gathering(language);
        try {
            origin.addTo(gathering);
        } catch (IOException e) {
            gathering.note("unreadable", id, Reasons.of(e));
        } catch (Limits.Exceeded e) {
            String note = gathering.texts.get("tooMuch", Limits.ENTRIES, Limits.TOTAL_BYTES / Limits.MEGABYTE);
            return new Submission(id, List.of(), List.of(), List.of(note), true);
        }
        return gathering.submission(id);
    }

    /** Adds a submission that is one file. Whatever is not named as Java is tried as a zip. */
    void addFile(Entry file) {
        if (isJava(file)) {
            addJava(file);
        } else {
            addArchive(file, "", 1);
        }
    }

    void addFolder(List<Entry> entries) {
        addAll(entries, "", 0);
    }

    private void addAll(List<Entry> unsorted, String prefix, int depth) {
        entriesSeen += unsorted.size();
        if (entriesSeen > Limits.ENTRIES) {
            throw new Limits.Exceeded();
        }
        List<Entry> entries =
                unsorted.stream().sorted(Comparator.comparing(Entry::path)).toList();
        boolean holdsJava = entries.stream().anyMatch(Gathering::isJava);
        boolean oneArchive = entries.stream().filter(Gathering::isArchive).count() == 1;
        for (Entry entry : entries) {
            Entry placed = entry.at(prefix + entry.path());
            if (isJava(entry)) {
                addJava(placed);
            } else if (isArchive(entry) && !holdsJava) {
                addArchive(placed, oneArchive ? prefix : placed.path() + "/", depth + 1);
            } else if (isArchive(entry) && entry.names().stream().noneMatch(TOOL_FOLDERS::contains)) {
                note("notOpened", placed.path());
            } else if (entry.kind() == Entry.Kind.LINK) {
                note("link", placed.path());
            }
        }
    }

    private void addJava(Entry entry) {
        String path = entry.path();
        if (sources.containsKey(path) || classes.containsKey(path)) {
            note("twice", path);
        } else if (entry.endsWith(".java")) {
            bytesOf(entry, Limits.FILE_BYTES)
                    .ifPresent(bytes -> sources.put(path, new Source(path, TextDecoder.decode(bytes))));
        } else {
            bytesOf(entry, Limits.FILE_BYTES).ifPresent(bytes -> classes.put(path, new ClassFile(path, bytes)));
        }
    }

    private void addArchive(Entry archive, String prefix, int depth) {
        if (depth > Limits.NESTING) {
            note("tooDeep", archive.path(), Limits.NESTING);
            return;
        }
        bytesOf(archive, Limits.ARCHIVE_BYTES).ifPresent(bytes -> {
            try (Zip zip = Zip.open(bytes)) {
                addAll(zip.entries(), prefix, depth);
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                note(isArchive(archive) ? "brokenArchive" : "otherFormat", archive.path());
            }
        });
    }

    private Optional<byte[]> bytesOf(Entry entry, int limit) {
        if (entry.kind() != Entry.Kind.FILE) {
            note(entry.kind() == Entry.Kind.LINK ? "link" : "locked", entry.path());
            return Optional.empty();
        }
        try {
            byte[] bytes = entry.read(limit);
            spend(bytes.length);
            if (bytes.length <= limit) {
                return Optional.of(bytes);
            }
            note("tooLarge", entry.path(), limit / Limits.MEGABYTE);
        } catch (IOException e) {
            // How much was unpacked before the failure is unknown, so a bomb of damaged entries pays in full.
            spend(Limits.FILE_BYTES);
            note("unreadable", entry.path(), Reasons.of(e));
        }
        return Optional.empty();
    }

    private void spend(int bytes) {
        bytesRead += bytes;
        if (bytesRead > Limits.TOTAL_BYTES) {
            throw new Limits.Exceeded();
        }
    }

    private void note(String key, Object... arguments) {
        notes.add(texts.get(key, arguments));
    }

    private Submission submission(String id) {
        if (sources.isEmpty() && classes.isEmpty() && notes.isEmpty()) {
            note("empty");
        }
        List<String> shown = new ArrayList<>(notes.subList(0, Math.min(notes.size(), MOST_NOTES)));
        if (notes.size() > MOST_NOTES) {
            shown.add(texts.get("moreNotes", notes.size() - MOST_NOTES));
        }
        return new Submission(
                id, List.copyOf(sources.values()), List.copyOf(classes.values()), List.copyOf(shown), !notes.isEmpty());
    }

    private static boolean isJava(Entry entry) {
        return entry.endsWith(".java", ".class");
    }

    private static boolean isArchive(Entry entry) {
        return entry.endsWith(".zip", ".jar");
    }
}
