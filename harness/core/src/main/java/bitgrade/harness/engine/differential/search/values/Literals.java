package bitgrade.harness.engine.differential.search.values;

import bitgrade.authoring.content.Copies;
import bitgrade.worker.codec.DeclaredTypes;
import bitgrade.worker.codec.ObjectHandle;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the values that a statement writes, as Java or as people do, and makes arguments of them. */
public final class Literals {
    private static final Pattern TOKEN = Pattern.compile(
            "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)'|-?\\d[\\d_]*+(?:\\.\\d+)?[LlfFdD]?|(?:new +)?[\\p{L}_][\\w.]*+(?:<[\\w<>, ]*>)?(?:\\[])*+|\\S");
    private static final int LONGEST = 1000;
    private static final int DEEPEST = 8;

    /** An identifier, such as {@code true}, {@code null} or the constant of an enum. */
    public record Name(String text) {}

    private final Matcher tokens;
    private String token = "";

    private Literals(String text, int start) {
        tokens = TOKEN.matcher(text).region(start, Math.min(text.length(), start + LONGEST));
        advance();
    }

    /** What the bracket at this index holds: numbers, strings, characters, names, and lists of them. */
    public static Optional<List<Object>> listAt(String text, int index) {
        return Optional.ofNullable(new Literals(text, index).list(0));
    }

    public static String unquoted(String quoted) {
        String text = quoted.substring(1, quoted.length() - 1);
        try {
            return text.translateEscapes();
        } catch (IllegalArgumentException noEscape) {
            return text;
        }
    }

    /** Empty if the literal is no value of the type. */
    public static Optional<Object> as(Type type, Object literal) {
        Class<?> raw = DeclaredTypes.boxed(DeclaredTypes.raw(type));
        if (literal instanceof List<?> parts) {
            return ofParts(type, raw, parts);
        }
        if (literal instanceof BigDecimal number) {
            boolean whole = number.stripTrailingZeros().scale() <= 0;
            return Stream.<Object>of(0, 0L, 0.0, 0f, (short) 0, (byte) 0, BigInteger.ZERO)
                    .filter(raw::isInstance)
                    .findFirst()
                    .filter(zero -> whole || zero instanceof Double || zero instanceof Float)
                    .map(zero -> ValueTrees.like(zero, number));
        }
        String text = literal instanceof Name name ? name.text.replaceFirst(".*\\.", "") : literal.toString();
        if (raw.isEnum()) {
            return Stream.<Object>of(raw.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(text))
                    .findFirst();
        }
        if (literal instanceof Name) {
            return raw == Boolean.class && text.matches("true|false")
                    ? Optional.of(Boolean.valueOf(text))
                    : Optional.empty();
        }
        if (raw == Character.class || raw == char[].class) {
            return raw == char[].class
                    ? Optional.of(text.toCharArray())
                    : text.length() == 1 ? Optional.of(text.charAt(0)) : Optional.empty();
        }
        return raw == String.class || raw == CharSequence.class ? Optional.of(text) : Optional.empty();
    }

    private static Optional<Object> ofParts(Type type, Class<?> raw, List<?> parts) {
        Object empty = raw.isArray()
                ? java.lang.reflect.Array.newInstance(ObjectHandle.carrier(raw.getComponentType()), 0)
                : DeclaredTypes.newCollection(raw);
        List<@Nullable Object> elements = new ArrayList<>();
        parts.forEach(part -> as(DeclaredTypes.argument(type, 0), part).ifPresent(elements::add));
        return empty != null && elements.size() == parts.size()
                ? Optional.of(Copies.with(empty, elements))
                : Optional.empty();
    }

    private @Nullable List<Object> list(int depth) {
        String closing = token.equals("(") ? ")" : token.equals("[") ? "]" : "}";
        List<Object> items = new ArrayList<>();
        advance();
        while (!token.equals(closing)) {
            Object item = depth < DEEPEST ? value(depth) : null;
            if (item == null || !(token.equals(",") || token.equals(closing))) {
                return null;
            }
            items.add(item);
            if (token.equals(",")) {
                advance();
            }
        }
        advance();
        return items;
    }

    private @Nullable Object value(int depth) {
        String first = token;
        if (first.matches("[(\\[{]")) {
            return list(depth + 1);
        }
        advance();
        if (first.length() > 1 && (first.startsWith("\"") || first.startsWith("'"))) {
            return unquoted(first);
        }
        if (first.matches("-?\\d.*")) {
            return new BigDecimal(first.replaceAll("[_LlfFdD]", ""));
        }
        if (!first.matches("[\\p{L}_].*")) {
            return null;
        }
        return token.matches("[({]") ? list(depth + 1) : new Name(first);
    }

    private void advance() {
        token = tokens.find() ? tokens.group() : "";
    }
}
