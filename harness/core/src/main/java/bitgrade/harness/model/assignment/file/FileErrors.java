package bitgrade.harness.model.assignment.file;

import bitgrade.harness.support.text.Suggestions;
import bitgrade.harness.support.text.UserError;
import com.fasterxml.jackson.core.JsonToken;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads values of the expected kind from one file, and collects all that is wrong so as to tell it at once. */
final class FileErrors {
    private final List<Map.Entry<Integer, String>> found = new ArrayList<>();
    private final String file;

    FileErrors(String file) {
        this.file = file;
    }

    void add(int line, String message) {
        found.add(Map.entry(line, message));
    }

    void expected(JsonValue value, String what) {
        String subject = value.key().isEmpty() ? "This" : '"' + value.key() + '"';
        add(value.line(), subject + " must be " + what + ", not " + value.shown() + ".");
    }

    /** The members of an object that have a valid key. */
    Map<String, JsonValue> members(JsonValue object, List<String> keys) {
        Map<String, JsonValue> members = new HashMap<>();
        for (JsonValue member : object.children()) {
            if (!keys.contains(member.key())) {
                add(member.line(), Suggestions.unknown("key", member.key(), keys));
                continue;
            }
            JsonValue first = members.putIfAbsent(member.key(), member);
            if (first != null) {
                twice(member, member.key(), first);
            }
        }
        return members;
    }

    /** The members of a value that has to be an object, with some keys that it cannot do without. */
    Optional<Map<String, JsonValue>> object(JsonValue value, List<String> required, List<String> optional) {
        if (value.type() != JsonToken.START_OBJECT) {
            expected(value, "an object with the keys " + String.join(", ", required));
            return Optional.empty();
        }
        Map<String, JsonValue> members = members(
                value, Stream.concat(required.stream(), optional.stream()).toList());
        required.stream()
                .filter(key -> !members.containsKey(key))
                .forEach(key -> add(value.line(), '"' + key + "\" is missing here. Add it."));
        return Optional.of(members);
    }

    String place(int line) {
        return file + ", line " + line;
    }

    void twice(JsonValue second, String word, JsonValue first) {
        add(second.line(), '"' + word + "\" is already on line " + first.line() + ". Keep one of the two.");
    }

    Optional<String> text(JsonValue value, String what) {
        if (value.type() == JsonToken.VALUE_STRING && !value.text().isBlank()) {
            return Optional.of(value.text().strip());
        }
        expected(value, what + " in double quotes");
        return Optional.empty();
    }

    Optional<BigDecimal> number(JsonValue value, String what, Predicate<BigDecimal> valid) {
        // An exponent of four digits or more is nonsense, and may be past what BigDecimal holds.
        if (value.type().isNumeric() && !value.text().matches(".*[eE][-+]?\\d{4,}")) {
            BigDecimal number = new BigDecimal(value.text()).stripTrailingZeros();
            if (valid.test(number)) {
                return Optional.of(number);
            }
        }
        expected(value, what);
        return Optional.empty();
    }

    Optional<Boolean> flag(JsonValue value) {
        if (value.type().isBoolean()) {
            return Optional.of(value.type() == JsonToken.VALUE_TRUE);
        }
        expected(value, "true or false");
        return Optional.empty();
    }

    boolean any() {
        return !found.isEmpty();
    }

    UserError error() {
        return new UserError(found.stream()
                .sorted(Comparator.comparingInt(Map.Entry::getKey))
                .map(mistake -> place(mistake.getKey()) + ": " + mistake.getValue())
                .collect(Collectors.joining("\n")));
    }
}
