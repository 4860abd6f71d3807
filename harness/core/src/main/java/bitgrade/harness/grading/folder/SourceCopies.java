package bitgrade.harness.grading.folder;

import bitgrade.harness.compile.selection.OwnSources;
import bitgrade.harness.model.submission.Submission;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A student's own sources in one form, for a tool that compares submissions. */
public final class SourceCopies {
    private static final int MOST_FOLDERS = 8;
    private static final int MOST_CHARACTERS = 60;

    private SourceCopies() {}

    /** The texts by relative path. Paths are ASCII, end in .java, and stay distinct where case is ignored. */
    public static Map<String, String> of(Submission submission) {
        Map<String, String> texts = new TreeMap<>();
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Submission.Source source : OwnSources.of(submission)) {
            String stem = safeStem(source.path());
            String path = stem;
            while (!taken.add(path)) {
                path += "-" + (taken.size() + 1);
            }
            texts.put(path + ".java", source.text().replaceAll("\\p{Cs}", "\uFFFD"));
        }
        return Collections.unmodifiableMap(texts);
    }

    private static String safeStem(String path) {
        List<String> names =
                List.of(path.replaceFirst("(?i)\\.java(?:\\.txt)?$", "").split("/", -1));
        return names.stream()
                .skip(Math.max(0, names.size() - 1 - MOST_FOLDERS))
                .map(SourceCopies::safeName)
                .collect(Collectors.joining("/"));
    }

    /** Without a dot, no name climbs out, hides, or makes a folder clash with a file. */
    private static String safeName(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w-]|^-|^$", "_")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)$", "$1_");
        return plain.substring(0, Math.min(plain.length(), MOST_CHARACTERS));
    }
}
