package bitgrade.harness.intake.download;

import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.intake.archive.ZipReader;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Judges the items of a download that its platform did not put there. */
public final class StrayItems {
    private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.(zip|jar|7z|rar|tar|tgz|gz|bz2|xz)");
    private static final Pattern JAVA = Pattern.compile("(?is).*\\.(java|class)");

    private StrayItems() {}

    public static boolean isArchive(String name) {
        return ARCHIVE.matcher(name).matches();
    }

    public static boolean isJava(String name) {
        return JAVA.matcher(name).matches();
    }

    /** Those that may be a student's work, sent by other means. The download's own zip is not. */
    public static List<DownloadItem> work(List<DownloadItem> strays, List<DownloadItem> recognised) {
        Set<String> names = recognised.stream().map(DownloadItem::name).collect(Collectors.toSet());
        return strays.stream()
                .filter(item -> holdsCode(item) && !holdsAny(item, names))
                .toList();
    }

    public static boolean holdsCode(DownloadItem item) {
        try {
            return item.entries().stream().anyMatch(entry -> isArchive(entry.path()) || isJava(entry.path()));
        } catch (IOException | ReadingLimits.Exceeded reportedWhenItIsGraded) {
            return true;
        }
    }

    private static boolean holdsAny(DownloadItem item, Set<String> names) {
        if (!(item instanceof DownloadItem.OnDisk file) || !isArchive(item.name())) {
            return false;
        }
        try {
            item.plainFile();
            try (ZipReader zip = ZipReader.open(file.path())) {
                return zip.entries().stream()
                        .flatMap(entry -> entry.names().stream())
                        .anyMatch(names::contains);
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | ReadingLimits.Exceeded noZip) {
            return false;
        }
    }
}
