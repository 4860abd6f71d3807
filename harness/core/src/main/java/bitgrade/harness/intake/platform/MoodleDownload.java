package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.Upload;
import bitgrade.harness.model.submission.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Moodle's names: {@code NAME_ID_assignsubmission_PLUGIN}, for a folder or in front of a file's name. */
final class MoodleDownload {
    private static final Pattern NAME =
            Pattern.compile("(?s)(?<name>.*?)(?:_(?<id>\\d*))?_assignsubmission_[a-z0-9]+(?:_(?<file>.*))?");
    // Nothing else tells a group's number from a participant's.
    private static final Pattern TEAM =
            Pattern.compile("(?iu)(group|groupe|gruppe|grupo|team|[eé]quipe)(\\P{L}[^-]*)?");

    private MoodleDownload() {}

    static List<Upload> uploads(List<DownloadItem> items) {
        // Only the default group has no number, and an assignment is by teams for all or for none.
        boolean teams = items.stream()
                .map(item -> NAME.matcher(item.name()))
                .anyMatch(match -> match.matches() && part(match, "id").isEmpty());
        List<Upload> uploads = new ArrayList<>();
        for (DownloadItem item : items) {
            Matcher match = NAME.matcher(item.name());
            if (match.matches()) {
                String name = part(match, "name");
                String id = part(match, "id");
                boolean team = teams || TEAM.matcher(name).matches();
                Origin origin = new Origin(
                        Origin.Platform.MOODLE, name, id.isEmpty() ? null : id, team, List.of(), false, 1, null);
                uploads.add(new Upload(item, name + "/" + id, origin, null, part(match, "file"), Upload.Role.WORK));
            }
        }
        return uploads;
    }

    private static String part(Matcher match, String group) {
        return Objects.requireNonNullElse(match.group(group), "");
    }
}
