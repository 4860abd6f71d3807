package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.intake.download.StrayItems;
import bitgrade.harness.intake.download.StudentIds;
import bitgrade.harness.intake.download.Upload;
import bitgrade.harness.support.files.TextDecoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes off the suffix that Canvas gives a file whose name the student has used before. */
final class CanvasVersions {
    private static final Pattern SUFFIX = Pattern.compile(
            "(?i)(?<=.)-(\\d{1,3}|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12})(?=(\\.tar)?\\.[^.]+$)");

    private CanvasVersions() {}

    static String original(String name) {
        return SUFFIX.matcher(name).replaceFirst("");
    }

    /** The uploads come oldest first. Of several versions of a file, the last counts. */
    static List<Upload> restored(List<Upload> uploads) {
        List<Upload> restored = new ArrayList<>();
        uploads.stream()
                .collect(Collectors.groupingBy(
                        upload -> upload.owner() + "/" + original(upload.name()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> restored.addAll(restoredAlike(alike)));
        return restored;
    }

    /** {@code part-1.zip} and {@code part-2.zip} may be two halves of the work, so both are kept as they are. */
    private static List<Upload> restoredAlike(List<Upload> alike) {
        String name = original(alike.get(0).name());
        if (alike.size() > 1
                && alike.stream().noneMatch(upload -> upload.name().equals(name) || declares(upload, name))) {
            return alike;
        }
        List<Upload> versions = new ArrayList<>();
        for (int i = 0; i < alike.size(); i++) {
            versions.add(alike.get(i).as(name, i == alike.size() - 1 ? Upload.Role.WORK : Upload.Role.REPLACED));
        }
        return versions;
    }

    private static boolean declares(Upload upload, String name) {
        String type = Pattern.quote(new StudentIds.Name(name, false).stem());
        try {
            return !StrayItems.isArchive(name)
                    && Pattern.compile("\\b(class|interface|enum|record)\\s+" + type + "\\b")
                            .matcher(
                                    TextDecoder.decode(upload.item().plainFile().read(ReadingLimits.MEGABYTE)))
                            .find();
        } catch (IOException reportedWhenItIsGraded) {
            return false;
        }
    }
}
