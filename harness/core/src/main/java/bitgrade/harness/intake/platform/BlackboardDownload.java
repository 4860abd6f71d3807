package bitgrade.harness.intake.platform;

import bitgrade.harness.intake.download.DownloadItem;
import bitgrade.harness.intake.download.Upload;
import bitgrade.harness.model.submission.Origin;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads Blackboard's names: {@code ASSIGNMENT_USER_attempt_TIME}, then {@code _FILE}, or {@code .txt} for a receipt. */
final class BlackboardDownload {
    private static final Pattern NAME =
            Pattern.compile("(?s)(.+?_.+?)_(\\p{L}+)_(\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(.+))");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss", Locale.ROOT);

    /** The owner is the assignment and the user together, as both may hold underscores. A receipt has no file. */
    private record BlackboardFile(DownloadItem item, String owner, String word, String time, String file) {}

    private BlackboardDownload() {}

    static List<Upload> uploads(List<DownloadItem> items) {
        List<BlackboardFile> all =
                items.stream().flatMap(item -> named(item).stream()).toList();
        // The word is translated, but it is the same throughout a download.
        boolean oneWord = all.stream().map(BlackboardFile::word).distinct().count() == 1;
        List<BlackboardFile> named = all.stream()
                .filter(file -> oneWord || file.word().equals("attempt"))
                .toList();
        Map<String, BlackboardReceipt> receipts = new HashMap<>();
        named.stream()
                .filter(file -> file.file().isEmpty())
                .forEach(file -> BlackboardReceipt.read(file.item())
                        .ifPresent(read -> receipts.merge(file.owner(), read, BlackboardReceipt::and)));
        String shared = StringUtils.getCommonPrefix(
                named.stream().map(BlackboardFile::owner).toArray(String[]::new));
        return named.stream()
                .map(file -> {
                    String user = file.owner().substring(shared.lastIndexOf('_') + 1);
                    return upload(
                            file, receipts.getOrDefault(file.owner(), new BlackboardReceipt(user, user, Map.of())));
                })
                .toList();
    }

    private static Upload upload(BlackboardFile file, BlackboardReceipt receipt) {
        return new Upload(
                file.item(),
                file.owner(),
                Upload.by(Origin.Platform.BLACKBOARD, receipt.name(), receipt.user(), false),
                file.time(),
                receipt.originalNames().getOrDefault(file.item().name(), file.file()),
                file.file().isEmpty() ? Upload.Role.RECEIPT : Upload.Role.WORK);
    }

    private static Optional<BlackboardFile> named(DownloadItem item) {
        Matcher match = NAME.matcher(item.name());
        if (!match.matches()) {
            return Optional.empty();
        }
        try {
            String time = LocalDateTime.parse(match.group(3), TIME).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
            return Optional.of(new BlackboardFile(
                    item, match.group(1), match.group(2), time, StringUtils.defaultString(match.group(4))));
        } catch (DateTimeParseException noTime) {
            return Optional.empty();
        }
    }
}
