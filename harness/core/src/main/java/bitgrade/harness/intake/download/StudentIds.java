package bitgrade.harness.intake.download;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns the names in a class folder into ids that are distinct folder names on every file system. */
public final class StudentIds {
    // At four bytes a character, with a suffix, this stays under the usual 255 bytes.
    private static final int MOST_CHARACTERS = 60;
    private static final int MOST_ASCII_CHARACTERS = 240;

    /** A folder has no extension, so the dot in "first.last" stays. */
    public record Name(String text, boolean folder) {
        public String stem() {
            return folder ? text : text.replaceFirst("(?i)(?<=.)(\\.tar)?\\.[^.]*$", "");
        }
    }

    private StudentIds() {}

    /** One id for each name, in order. Names that would clash keep their extension, or else get a number. */
    public static List<String> of(List<Name> names) {
        Map<String, Long> uses =
                names.stream().collect(Collectors.groupingBy(name -> fold(safe(name.stem())), Collectors.counting()));
        List<String> wanted = names.stream()
                .map(name -> safe(uses.getOrDefault(fold(safe(name.stem())), 0L) > 1 ? name.text() : name.stem()))
                .toList();
        Set<String> reserved = wanted.stream().map(StudentIds::fold).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        List<String> ids = new ArrayList<>();
        for (String wish : wanted) {
            String id = wish;
            for (int n = 2; (n > 2 && reserved.contains(fold(id))) || !taken.add(fold(id)); n++) {
                id = wish + "-" + n;
            }
            ids.add(id);
        }
        return ids;
    }

    private static String fold(String id) {
        return id.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    private static String safe(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}/\\\\:*?\"<>|]", "_");
        int most = plain.chars().allMatch(c -> c < 128) ? MOST_ASCII_CHARACTERS : MOST_CHARACTERS;
        int end = plain.offsetByCodePoints(0, Math.min(most, plain.codePointCount(0, plain.length())));
        String id = plain.substring(0, end)
                .replaceAll("^$|^\\.|[. ]$", "_")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)(?=$|\\.)", "$1_");
        try {
            return Path.of(id).toString();
        } catch (InvalidPathException outsideTheLocale) {
            return safe(Normalizer.normalize(id, Normalizer.Form.NFD)
                    .replaceAll("\\p{M}", "")
                    .replaceAll("\\P{ASCII}", "_"));
        }
    }
}
