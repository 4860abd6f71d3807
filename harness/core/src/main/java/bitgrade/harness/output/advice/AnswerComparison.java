package bitgrade.harness.output.advice;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.result.Cause;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A right answer and the student's, with their first difference marked where that helps. */
public record AnswerComparison(@Nullable MarkedText expected, MarkedText actual) {
    /** Longer runs are bit strings that lost their opening quote to a cut, or huge numbers. */
    private static final int LONGEST_ELEMENT = 24;

    private static final Pattern WORD = Pattern.compile("[\\w-]+");
    private static final Pattern CHARACTER = Pattern.compile("(?s)\\\\u\\p{XDigit}{4}|\\\\.|.");

    static AnswerComparison of(LostCheck loss, Counterexample example) {
        String expected = example.expected();
        if (expected == null) {
            return new AnswerComparison(null, MarkedText.plain(example.actual()));
        }
        // Where other answers are right too, a difference is no fault.
        boolean comparable = !example.othersAreRight()
                && example.frames().isEmpty()
                && loss.check().cause() != Cause.NOT_REJECTED;
        return comparable ? between(expected, example.actual()) : unmarked(expected, example.actual());
    }

    /** For a terminal, which cuts what is not marked after its start. */
    AnswerComparison distinctWhenCut() {
        return expected != null && expected.narrow().equals(actual.narrow())
                ? between(expected.text(), actual.text())
                : this;
    }

    static AnswerComparison between(String expected, String actual) {
        int at = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
        if (at <= 0) {
            return unmarked(expected, actual);
        }
        int from = 0;
        boolean quoted = false;
        Matcher character = CHARACTER.matcher(expected);
        while (character.find() && character.end() <= at) {
            quoted ^= character.group().equals("\"");
            from = character.end();
        }
        int start = at;
        if (inWord(expected, at) || inWord(actual, at)) {
            while (start > 0 && inWord(expected, start - 1)) {
                start--;
            }
        }
        return quoted || at - start > LONGEST_ELEMENT
                ? new AnswerComparison(mark(expected, from, CHARACTER), mark(actual, from, CHARACTER))
                : new AnswerComparison(element(expected, start), element(actual, start));
    }

    private static AnswerComparison unmarked(String expected, String actual) {
        return new AnswerComparison(MarkedText.plain(expected), MarkedText.plain(actual));
    }

    private static MarkedText element(String text, int at) {
        int from = text.startsWith(", ", at) ? at + 2 : at;
        return mark(text, from, inWord(text, from) ? WORD : CHARACTER);
    }

    private static MarkedText mark(String text, int from, Pattern unit) {
        Matcher found = unit.matcher(text).region(from, text.length());
        return found.lookingAt() ? MarkedText.of(text, from, found.end()) : MarkedText.plain(text);
    }

    private static boolean inWord(String text, int at) {
        return at < text.length() && WORD.matcher(text).region(at, at + 1).matches();
    }
}
