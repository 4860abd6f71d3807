package bitgrade.harness.intake;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Judges the items of a download that its platform did not put there. */
final class Strays {
    private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.(zip|jar|7z|rar|tar|tgz|gz|bz2|xz)");
    private static final Pattern JAVA = Pattern.compile("(?is).*\\.(java|class)");

    private Strays() {}

    static boolean isArchive(String name) {
        return ARCHIVE.matcher(name).matches();
    }

    static boolean isJava(String name) {
        return JAVA.matcher(name).matches();
    }

    /** Those that may be a student's work, sent by other means. The download's own zip is not. */
    static List<Item> work(List<Item> strays, List<Item> recognised) {
        Set<String> names = recognised.stream().map(Item::name).collect(Collectors.toSet());
        return strays.stream()
                .filter(item -> holdsCode(item) && !holdsAny(item, names))
                .toList();
    }

    static boolean holdsCode(Item item) {
        try {
            return item.entries().stream().anyMatch(entry -> isArchive(entry.path()) || isJava(entry.path()));
        } catch (IOException | Limits.Exceeded reportedWhenItIsGraded) {
            return true;
        }
    }

    private static boolean holdsAny(Item item, Set<String> names) {
        if (!(item instanceof Item.OnDisk file) || !isArchive(item.name())) {
            return false;
        }
        try {
            item.plainFile();
            try (Zip zip = Zip.open(file.path())) {
                return zip.entries().stream()
                        .flatMap(entry -> entry.names().stream())
                        .anyMatch(names::contains);
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | Limits.Exceeded noZip) {
            return false;
        }
    }
}
