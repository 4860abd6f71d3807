package bitgrade.worker.suite;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import org.opentest4j.ValueWrapper;

/** Finds the value that an assertion expected and the one that it got, whichever library made it. */
final class AssertedValues {
    private static final int LONGEST = 4000;
    private static final int BEFORE_DIFFERENCE = 300;

    /** As JUnit and Hamcrest word them. */
    private static final List<Pattern> IN_MESSAGE = List.of(
            Pattern.compile("(?s)expected:? ?<(.*?)> but was:? ?<(.*)>"),
            Pattern.compile("(?s)\nExpected: (?:is )?<?(.*?)>?\n +but: was <?(.*?)>?$"));

    private AssertedValues() {}

    /** Empty, or the two values. */
    static List<String> of(Throwable failure) {
        if (failure instanceof MultipleFailuresError several && several.hasFailures()) {
            return of(several.getFailures().get(0));
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof AssertionFailedError known
                && known.isExpectedDefined()
                && known.isActualDefined()
                && !message.contains("exception type thrown")) {
            // AssertJ has put its strings in quotes already.
            boolean bare = message.contains("expected: <");
            String shown = known.getExpected().getStringRepresentation();
            if (shown.equals(known.getActual().getStringRepresentation())) {
                return cut(typed(known.getExpected()), typed(known.getActual()));
            }
            return cut(
                    quoted(
                            known.getExpected().getStringRepresentation(),
                            bare && known.getExpected().getType() == String.class),
                    quoted(
                            known.getActual().getStringRepresentation(),
                            bare && known.getActual().getType() == String.class));
        }
        if (failure.getClass().getName().endsWith(".ComparisonFailure")) {
            return ofComparison(failure);
        }
        for (Pattern form : IN_MESSAGE) {
            Matcher found = form.matcher(message.substring(0, Math.min(message.length(), 2 * LONGEST)));
            if (found.find()) {
                return cut(found.group(1), found.group(2));
            }
        }
        return List.of();
    }

    /** JUnit 4's message leaves out what the strings share. Its class is there only if the suite needs it. */
    private static List<String> ofComparison(Throwable failure) {
        try {
            return cut(
                    quoted(
                            String.valueOf(
                                    failure.getClass().getMethod("getExpected").invoke(failure)),
                            true),
                    quoted(
                            String.valueOf(
                                    failure.getClass().getMethod("getActual").invoke(failure)),
                            true));
        } catch (ReflectiveOperationException ofAnotherLibrary) {
            return List.of();
        }
    }

    private static String typed(ValueWrapper value) {
        return value.getStringRepresentation()
                + (value.getType() == null ? "" : " (" + value.getType().getSimpleName() + ")");
    }

    private static String quoted(String value, boolean isString) {
        return isString ? '"' + value + '"' : value;
    }

    private static List<String> cut(String expected, String actual) {
        int from = Math.max(expected.length(), actual.length()) <= LONGEST
                ? 0
                : Math.max(0, Arrays.mismatch(expected.toCharArray(), actual.toCharArray()) - BEFORE_DIFFERENCE);
        return Stream.of(expected, actual)
                .map(value -> (from > 0 ? "…" : "") + value.substring(from, Math.min(value.length(), from + LONGEST)))
                .toList();
    }
}
