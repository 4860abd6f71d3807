package bitgrade.harness.model.assignment;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;

/** Reads ISO 8601 dates. An hour that the clocks pass twice is read in the student's favour. */
public final class IsoDates {
    private IsoDates() {}

    /** The last second that is on time: a deadline takes in the whole of the day or minute that it names. */
    public static Optional<ZonedDateTime> deadline(String text, ZoneId zone) {
        String iso = text.toUpperCase(Locale.ROOT)
                .replace('/', '-')
                .replaceFirst("\\h+", "T")
                .replaceAll("\\h", "");
        try {
            if (!iso.contains("T")) {
                return Optional.of(
                        LocalDate.parse(iso).plusDays(1).atStartOfDay(zone).minusSeconds(1));
            }
            ZonedDateTime time =
                    hasOffset(iso) ? read(iso, zone) : read(iso, zone).withLaterOffsetAtOverlap();
            return Optional.of(iso.matches(".*T\\d\\d:\\d\\d:.*") ? time : time.withSecond(59));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public static Optional<ZonedDateTime> submitted(String iso, ZoneId zone) {
        try {
            return Optional.of(read(iso, zone));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public static String show(ZonedDateTime time) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }

    private static ZonedDateTime read(String iso, ZoneId zone) {
        ZonedDateTime time = hasOffset(iso)
                ? OffsetDateTime.parse(iso).atZoneSameInstant(zone)
                : LocalDateTime.parse(iso).atZone(zone);
        return time.truncatedTo(ChronoUnit.SECONDS);
    }

    private static boolean hasOffset(String iso) {
        return iso.matches(".*T.*[-+Z].*");
    }
}
