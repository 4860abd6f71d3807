package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.archive.ReadingLimits;
import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.StudentIds;
import bitgrade.harness.support.files.TextDecoder;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The text that Blackboard puts beside an attempt. It is read by its shape, as its labels are translated.
 *
 * @param originalNames the student's name for each file of the download
 */
record BlackboardReceipt(String name, String user, Map<String, String> originalNames) {
    private static final Pattern STUDENT = Pattern.compile("(.{1,300}) \\(([^()]+)\\)");

    /** Empty if it cannot be read, as the files' own names say enough. */
    static Optional<BlackboardReceipt> read(DownloadItem item) {
        List<String> values;
        try {
            values = TextDecoder.decode(item.plainFile().read(ReadingLimits.MEGABYTE))
                    .lines()
                    .map(line -> StringUtils.substringAfter(line, ':').strip())
                    .toList();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
        Matcher student = STUDENT.matcher(values.isEmpty() ? "" : values.get(0));
        if (!student.matches()) {
            return Optional.empty();
        }
        String attempt = new StudentIds.Name(item.name(), false).stem() + "_";
        Map<String, String> names = new HashMap<>();
        for (int i = 1; i < values.size(); i++) {
            String path = values.get(i - 1);
            String original = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
            if (values.get(i).startsWith(attempt) && !original.isEmpty()) {
                names.put(values.get(i), original);
            }
        }
        return Optional.of(new BlackboardReceipt(student.group(1), student.group(2), names));
    }

    /** Joins this with the receipt of a later attempt. */
    BlackboardReceipt and(BlackboardReceipt later) {
        Map<String, String> names = new HashMap<>(originalNames);
        names.putAll(later.originalNames);
        return new BlackboardReceipt(later.name, later.user, names);
    }
}
