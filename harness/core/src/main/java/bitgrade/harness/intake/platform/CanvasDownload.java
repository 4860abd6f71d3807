package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.StrayItems;
import bitgrade.harness.intake.download.Upload;
import bitgrade.harness.model.submission.Origin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a Canvas download. Its names have no telltale word, so they must also make sense together. */
final class CanvasDownload {
    private static final long MOST_IN_A_DATE = 9999;
    private static final int MOST_DIGITS_OF_A_LAB = 2;

    private record CanvasFile(DownloadItem item, CanvasName name) {}

    private CanvasDownload() {}

    static List<Upload> uploads(List<DownloadItem> items) {
        List<DownloadItem> files =
                items.stream().filter(item -> !item.isFolder()).toList();
        List<List<CanvasName>> readings =
                files.stream().map(file -> CanvasName.readings(file.name())).toList();
        Comparator<CanvasName> likeliest = likeliest(readings.stream()
                .filter(ways -> ways.size() == 1)
                .map(ways -> ways.get(0))
                .toList());
        List<CanvasFile> named = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            if (!readings.get(i).isEmpty()) {
                named.add(new CanvasFile(files.get(i), Collections.min(readings.get(i), likeliest)));
            }
        }
        if (!plausible(named.stream().map(CanvasFile::name).toList())) {
            return List.of();
        }
        named.sort(Comparator.comparingLong(file -> file.name().attachment()));
        return CanvasVersions.restored(
                named.stream().map(CanvasDownload::upload).toList());
    }

    private static Upload upload(CanvasFile file) {
        CanvasName name = file.name();
        Origin origin = Upload.by(Origin.Platform.CANVAS, name.name(), name.user(), name.late());
        return new Upload(file.item(), name.owner(), origin, null, name.file(), Upload.Role.WORK, name.attachment());
    }

    /** Goes by the names that can be read in one way only. The attachments of an assignment have close numbers. */
    private static Comparator<CanvasName> likeliest(List<CanvasName> clear) {
        Set<String> owners = clear.stream().map(CanvasName::owner).collect(Collectors.toSet());
        List<Integer> lengths = clear.stream()
                .filter(name -> name.attachment() > 0)
                .map(CanvasDownload::digits)
                .sorted()
                .toList();
        return Comparator.<CanvasName, Boolean>comparing(name -> !owners.contains(name.owner()))
                .thenComparing(name -> name.attachment() > 0)
                .thenComparing(name -> lengths.isEmpty() ? 0 : Math.abs(digits(name) - lengths.get(lengths.size() / 2)))
                .thenComparing(name -> -Math.min(name.user().length(), digits(name)))
                .thenComparing(name -> name.user().length() > digits(name));
    }

    private static int digits(CanvasName name) {
        return Long.toString(name.attachment()).length();
    }

    /** Turns down a plain class with names such as {@code lab_3_40211_sample.zip} or {@code sample_2026_10_lab.zip}. */
    private static boolean plausible(List<CanvasName> names) {
        boolean oneDate = names.size() > 1
                && distinct(names, CanvasName::attachment) == 1
                && names.get(0).attachment() > 0
                && names.get(0).attachment() <= MOST_IN_A_DATE;
        boolean sharedUsers = 2 * distinct(names, CanvasName::user) <= distinct(names, CanvasName::owner);
        Map<String, Set<String>> archives = names.stream()
                .filter(name -> StrayItems.isArchive(name.file()))
                .collect(Collectors.groupingBy(
                        CanvasName::owner,
                        Collectors.mapping(name -> CanvasVersions.original(name.file()), Collectors.toSet())));
        long crowded = archives.values().stream().filter(own -> own.size() > 1).count();
        boolean oneLab = names.size() > 1
                && distinct(names, CanvasName::user) == 1
                && names.get(0).user().length() <= MOST_DIGITS_OF_A_LAB;
        return !oneDate && !oneLab && !sharedUsers && 2 * crowded <= distinct(names, CanvasName::owner);
    }

    private static long distinct(List<CanvasName> names, Function<CanvasName, Object> part) {
        return names.stream().map(part).distinct().count();
    }
}
