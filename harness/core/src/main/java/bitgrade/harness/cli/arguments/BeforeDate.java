package bitgrade.harness.cli.arguments;

import bitgrade.harness.support.text.UserError;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;

/** Reads the date of {@code --before}. */
final class BeforeDate {
    private BeforeDate() {}

    /** A date alone is the last second of that day. Without an offset, the given zone holds. */
    static Instant read(String text, ZoneId zone) {
        String iso = text.strip().replaceFirst(" ", "T");
        try {
            if (!iso.contains("T")) {
                return LocalDate.parse(iso)
                        .plusDays(1)
                        .atStartOfDay(zone)
                        .toInstant()
                        .minusSeconds(1);
            }
            TemporalAccessor time =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, ZonedDateTime::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.atZone(zone).toInstant() : Instant.from(time);
        } catch (DateTimeParseException e) {
            throw new UserError(
                    Flag.BEFORE
                            + " must be a date such as 2026-10-06, 2026-10-06T18:00 or 2026-10-06T18:00+02:00, not \""
                            + text + "\".",
                    e);
        }
    }
}
