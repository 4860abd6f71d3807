package bitgrade.harness.intake.platform;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Reads a time such as {@code Oct 6, 2026 905 PM} or {@code 6 octobre 2026 21 h 05}. */
public final class BrightspaceTime {
    private static final String CLOCK =
            ",? (?<hour>\\d\\d?)(?: ?h ?|[_:. -])?(?<minute>\\d\\d)(?: ?(?<half>[ap])\\.? ?m\\.?)?";
    private static final List<Pattern> FORMS = List.of(
            Pattern.compile("(?<month>[a-z]+)\\.? (?<day>\\d\\d?),? (?<year>\\d{4})" + CLOCK),
            Pattern.compile("(?<day>\\d\\d?)\\.? (?:de )?(?<month>[a-z]+)\\.?,? (?:de )?(?<year>\\d{4})" + CLOCK),
            Pattern.compile("(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)" + CLOCK));
    private static final Map<String, Month> MONTHS = months();
    private static final int NOON = 12;

    private BrightspaceTime() {}

    /** The time in ISO 8601, without an offset. */
    public static Optional<String> read(String text) {
        String plain = plain(text);
        return FORMS.stream()
                .map(form -> form.matcher(plain))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(BrightspaceTime::time);
    }

    private static Optional<String> time(Matcher match) {
        int hour = number(match, "hour");
        if (match.group("half") != null) {
            hour = hour % NOON + (match.group("half").equals("p") ? NOON : 0);
        }
        Month month = MONTHS.get(match.group("month"));
        if (month == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(LocalDate.of(number(match, "year"), month, number(match, "day"))
                    .atTime(hour, number(match, "minute"))
                    .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    private static int number(Matcher match, String group) {
        return Integer.parseInt(match.group(group));
    }

    private static String plain(String text) {
        return StringUtils.stripAccents(text).replaceAll("\\h+", " ").strip().toLowerCase(Locale.ROOT);
    }

    private static Map<String, Month> months() {
        Map<String, Month> months = new HashMap<>();
        for (Month month : Month.values()) {
            months.put(String.format(Locale.ROOT, "%02d", month.getValue()), month);
            for (String language : List.of("en", "fr", "es", "pt", "nl", "de")) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    months.put(plain(name).replace(".", ""), month);
                }
            }
        }
        return months;
    }
}
