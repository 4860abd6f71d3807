package bitgrade.harness.output.gradebook;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads the dates of a worksheet. Only forms that spell the month out are taken, so none can be misread. */
final class MoodleDate {
    private static final List<DateTimeFormatter> FORMS = List.of(
            form("EEEE d MMMM uuuu h:mm a", Locale.ENGLISH),
            form("EEEE MMMM d uuuu h:mm a", Locale.ENGLISH),
            form("EEEE d MMMM uuuu H:mm", Locale.ENGLISH),
            form("EEEE d MMMM uuuu H:mm", Locale.FRENCH),
            form("EEEE d. MMMM uuuu H:mm", Locale.GERMAN),
            form("EEEE d 'de' MMMM 'de' uuuu H:mm", Locale.forLanguageTag("es")));

    private MoodleDate() {}

    static Optional<String> read(String cell) {
        String words = cell.replaceAll("[, ]+", " ");
        return FORMS.stream().flatMap(form -> read(words, form).stream()).findFirst();
    }

    private static Optional<String> read(String words, DateTimeFormatter form) {
        try {
            return Optional.of(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(LocalDateTime.parse(words, form)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static DateTimeFormatter form(String pattern, Locale language) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .toFormatter(language);
    }
}
