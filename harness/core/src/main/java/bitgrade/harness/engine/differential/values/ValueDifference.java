package bitgrade.harness.engine.differential.values;

import bitgrade.authoring.content.Values;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.harness.support.text.Messages;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says in a sentence where an answer first differs from the right one. */
public final class ValueDifference {
    private static final int MAX_VALUE = 60;
    private static final int MAX_PATH = 80;

    private final Messages messages;

    public ValueDifference(Locale language) {
        this.messages = Messages.of(ValueDifference.class, language);
    }

    /** The two values must differ. */
    public String between(@Nullable Object expected, @Nullable Object actual) {
        return describe("", expected, actual);
    }

    private String describe(String path, @Nullable Object expected, @Nullable Object actual) {
        String subject = path.isEmpty() ? messages.get("subject.answer") : messages.get("subject.part", path);
        if (expected instanceof String right && actual instanceof String given) {
            return inSequence(subject, "text", letters(right), letters(given));
        }
        if (expected == null
                || actual == null
                || !Values.sameShape(expected, actual)
                || expected instanceof Set
                || expected instanceof Map
                || path.length() > MAX_PATH) {
            return messages.get("value", subject, unlike(actual, expected), unlike(expected, actual));
        }
        List<@Nullable Object> right = Values.parts(expected);
        List<@Nullable Object> given = Values.parts(actual);
        if (expected instanceof Optional) {
            return right.size() == given.size()
                    ? describe(path, right.get(0), given.get(0))
                    : messages.get("value", subject, unlike(actual, expected), unlike(expected, actual));
        }
        if (expected instanceof Record) {
            int index = Values.firstDifference(right, given);
            RecordComponent component = expected.getClass().getRecordComponents()[index];
            return describe(
                    (path.isEmpty() ? "" : path + ".") + component.getName(), right.get(index), given.get(index));
        }
        return inSequence(subject, "list", right, given);
    }

    private String inSequence(String subject, String kind, List<@Nullable Object> right, List<@Nullable Object> given) {
        int index = Values.firstDifference(right, given);
        if (index == right.size() || index == given.size()) {
            return messages.get(index == given.size() ? "short" : "long", subject, given.size(), right.size());
        }
        String place = messages.get(
                kind,
                subject,
                index,
                unlike(given.get(index), right.get(index)),
                unlike(right.get(index), given.get(index)));
        return right.size() == given.size() ? place : place + " " + messages.get("length", given.size(), right.size());
    }

    private static List<@Nullable Object> letters(String text) {
        return Values.parts(text.toCharArray());
    }

    /** A value in short, in a way that sets it apart from another. */
    private static String unlike(@Nullable Object value, @Nullable Object other) {
        String text = ValueNotation.BRIEF.of(value);
        String otherText = ValueNotation.BRIEF.of(other);
        if (text.equals(otherText)) {
            text = ValueNotation.JAVA.of(value);
            otherText = ValueNotation.JAVA.of(other);
        }
        return Excerpts.around(text, otherText, MAX_VALUE);
    }
}
