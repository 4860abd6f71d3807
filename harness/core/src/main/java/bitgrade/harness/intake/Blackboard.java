package bitgrade.harness.intake;

import bitgrade.harness.result.Origin;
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
final class Blackboard {
    private static final Pattern NAME =
            Pattern.compile("(?s)(.+?_.+?)_(\\p{L}+)_(\\d{4}(?:-\\d\\d){5})(?:\\.txt|_(.+))");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss", Locale.ROOT);

    /** The owner is the assignment and the user together, as both may hold underscores. A receipt has no file. */
    private record Named(Item item, String owner, String word, String time, String file) {}

    private Blackboard() {}

    static List<Upload> uploads(List<Item> items) {
        List<Named> all = items.stream().flatMap(item -> named(item).stream()).toList();
        // The word is translated, but it is the same throughout a download.
        boolean oneWord = all.stream().map(Named::word).distinct().count() == 1;
        List<Named> named = all.stream()
                .filter(file -> oneWord || file.word().equals("attempt"))
                .toList();
        Map<String, Receipt> receipts = new HashMap<>();
        named.stream()
                .filter(file -> file.file().isEmpty())
                .forEach(file ->
                        Receipt.read(file.item()).ifPresent(read -> receipts.merge(file.owner(), read, Receipt::and)));
        String shared =
                StringUtils.getCommonPrefix(named.stream().map(Named::owner).toArray(String[]::new));
        return named.stream()
                .map(file -> {
                    String user = file.owner().substring(shared.lastIndexOf('_') + 1);
                    return upload(file, receipts.getOrDefault(file.owner(), new Receipt(user, user, Map.of())));
                })
                .toList();
    }

    private static Upload upload(Named file, Receipt receipt) {
        return new Upload(
                file.item(),
                file.owner(),
                Upload.by(Origin.Platform.BLACKBOARD, receipt.name(), receipt.user(), false),
                file.time(),
                receipt.originalNames().getOrDefault(file.item().name(), file.file()),
                file.file().isEmpty() ? Upload.Role.RECEIPT : Upload.Role.WORK);
    }

    private static Optional<Named> named(Item item) {
        Matcher match = NAME.matcher(item.name());
        if (!match.matches()) {
            return Optional.empty();
        }
        try {
            String time = LocalDateTime.parse(match.group(3), TIME).format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
            return Optional.of(
                    new Named(item, match.group(1), match.group(2), time, StringUtils.defaultString(match.group(4))));
        } catch (DateTimeParseException noTime) {
            return Optional.empty();
        }
    }
}
