package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.Upload;
import bitgrade.harness.model.submission.Origin;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Reads Brightspace's names: {@code USER-NUMBER - NAME - TIME}, for a folder or in front of {@code - FILE}. */
final class BrightspaceDownload {
    private static final String DASH = " - ";
    private static final Pattern NUMBERS = Pattern.compile("(\\d+)-(\\d+) - ");

    /** Some sites leave out the space after the name. */
    private static final Pattern BEFORE_TIME = Pattern.compile(" ?- ");

    private static final Pattern STUDENT_NUMBER = Pattern.compile("\\S*\\d\\S*");

    private record BrightspaceItem(
            DownloadItem item, String first, String second, List<String> who, String time, String file) {}

    private BrightspaceDownload() {}

    static List<Upload> uploads(List<DownloadItem> items) {
        List<BrightspaceItem> named =
                items.stream().flatMap(item -> named(item).stream()).toList();
        // The vendor does not document the numbers. One that different people share is not the user's.
        boolean firstIsShared =
                named.stream().map(BrightspaceItem::first).distinct().count() == 1
                        && named.stream().map(BrightspaceItem::who).distinct().count() > 1;
        return named.stream()
                .map(file -> upload(file, firstIsShared ? file.second() : file.first()))
                .toList();
    }

    private static Upload upload(BrightspaceItem file, String user) {
        Optional<String> number = file.who().stream()
                .filter(field ->
                        file.who().size() > 1 && STUDENT_NUMBER.matcher(field).matches())
                .findFirst();
        String name = file.who().stream()
                .filter(field -> !number.equals(Optional.of(field)))
                .collect(Collectors.joining(DASH));
        List<Origin.Person> people =
                number.stream().map(id -> new Origin.Person(name, id, null)).toList();
        Origin origin = new Origin(Origin.Platform.BRIGHTSPACE, name, user, false, people, false, 1, null);
        return new Upload(file.item(), file.who() + "/" + user, origin, file.time(), file.file(), Upload.Role.WORK);
    }

    private static Optional<BrightspaceItem> named(DownloadItem item) {
        String name = item.name();
        Matcher numbers = NUMBERS.matcher(name);
        if (!numbers.lookingAt()) {
            return Optional.empty();
        }
        for (Matcher dash = BEFORE_TIME.matcher(name).region(numbers.end(), name.length()); dash.find(); ) {
            String rest = name.substring(dash.end());
            Optional<String> time = BrightspaceTime.read(StringUtils.substringBefore(rest, DASH));
            if (time.isPresent()) {
                List<String> who =
                        List.of(name.substring(numbers.end(), dash.start()).split(DASH, -1));
                return Optional.of(new BrightspaceItem(
                        item,
                        numbers.group(1),
                        numbers.group(2),
                        who,
                        time.get(),
                        StringUtils.substringAfter(rest, DASH)));
            }
        }
        return Optional.empty();
    }
}
