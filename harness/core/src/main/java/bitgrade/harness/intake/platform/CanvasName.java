package bitgrade.harness.intake.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One way to read a name in a Canvas download: {@code NAME[_LATE]_USER_ATTACHMENT_FILE}.
 *
 * @param attachment zero for a text or a link, which have none
 */
record CanvasName(String name, boolean late, String user, long attachment, String file) {
    private static final String UPLOAD = "_(?:([1-9]\\d{0,17})_(.+)|((?:text|link)\\.html))";
    private static final Pattern ANONYMOUS = Pattern.compile("(?s)(LATE_|late_)?anon_([A-Za-z0-9]+)" + UPLOAD);
    private static final Pattern AFTER_NAME = Pattern.compile("(?s)(_LATE|_late)?_([1-9]\\d*)" + UPLOAD);
    private static final Pattern NAME = Pattern.compile("[\\p{Ll}\\p{Lo}\\p{Lm}\\p{M}\\p{N}_-]*");

    /** There may be several, as both the student's name and the file's can hold numbers between underscores. */
    static List<CanvasName> readings(String text) {
        Matcher anonymous = ANONYMOUS.matcher(text);
        if (anonymous.matches()) {
            return List.of(of("anon", anonymous));
        }
        List<CanvasName> readings = new ArrayList<>();
        for (int end = text.indexOf('_'); end >= 0; end = text.indexOf('_', end + 1)) {
            String name = text.substring(0, end);
            Matcher rest = AFTER_NAME.matcher(text.substring(end));
            if (NAME.matcher(name).matches() && !name.endsWith("_late") && rest.matches()) {
                readings.add(of(name, rest));
            }
        }
        return readings;
    }

    String owner() {
        return name + "/" + user;
    }

    private static CanvasName of(String name, Matcher match) {
        boolean late = match.group(1) != null;
        return match.group(3) == null
                ? new CanvasName(name, late, match.group(2), 0, match.group(5))
                : new CanvasName(name, late, match.group(2), Long.parseLong(match.group(3)), match.group(4));
    }
}
