package bitgrade.worker.runtime.observe;

import bitgrade.worker.codec.ElementRuns;
import bitgrade.worker.runtime.Stop;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes any value in short. It asks no object of the student's for its text, and shows no address. */
final class ValueText {
    private static final int LONGEST = 100;
    private static final int DEEPEST = 4;
    private static final int MOST_PARTS = 600;
    private static final int MOST_BITS = 1000;
    private static final String MORE = "…";
    private static boolean busy;

    private int partsLeft = MOST_PARTS;

    private ValueText() {}

    static boolean isBusy() {
        return busy;
    }

    static String of(@Nullable Object value) {
        if (busy) {
            return MORE;
        }
        busy = true;
        try {
            String text = new ValueText().write(value, 0);
            return text.length() <= LONGEST ? text : text.substring(0, LONGEST) + MORE;
        } catch (RuntimeException | ReflectiveOperationException | Stop | LinkageError unreadable) {
            return "?";
        } finally {
            busy = false;
        }
    }

    private String write(@Nullable Object value, int depth) throws ReflectiveOperationException {
        if (value == null) {
            return "null";
        }
        Class<?> type = value.getClass();
        boolean own = type.getClassLoader() != null && !type.getClassLoader().equals(ValueText.class.getClassLoader());
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (!own && (value instanceof CharSequence || value instanceof Character)) {
            return quoted(value);
        }
        if (type.getClassLoader() == null && (value instanceof Number || value instanceof Boolean)) {
            return value instanceof BigInteger big && big.bitLength() > MOST_BITS ? MORE : value.toString();
        }
        if (depth == DEEPEST || partsLeft <= 0) {
            return MORE;
        }
        if (type.isArray()) {
            List<@Nullable Object> elements = new ArrayList<>();
            for (int i = 0; i < Math.min(Array.getLength(value), MOST_PARTS + 1); i++) {
                elements.add(Array.get(value, i));
            }
            return "[" + writeAll(elements, depth) + "]";
        }
        return own ? writeFields(value, depth) : writeLibrary(value, depth);
    }

    private String writeLibrary(Object value, int depth) throws ReflectiveOperationException {
        if (value instanceof Map<?, ?> map) {
            return "{" + writeAll(map.entrySet(), depth - 1) + "}";
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return write(entry.getKey(), depth + 1) + "=" + write(entry.getValue(), depth + 1);
        }
        if (value instanceof Collection<?> elements) {
            return "[" + writeAll(elements, depth) + "]";
        }
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? "Optional.of(" + write(optional.get(), depth + 1) + ")" : "Optional.empty()";
        }
        return value.getClass().getClassLoader() == null
                        && Modifier.isPublic(value.getClass().getModifiers())
                ? value.getClass().getSimpleName()
                : MORE;
    }

    private String writeFields(Object value, int depth) throws ReflectiveOperationException {
        Class<?> type = value.getClass();
        if (type.isHidden() || type.isAnonymousClass()) {
            return MORE;
        }
        StringJoiner text = new StringJoiner(", ", type.getSimpleName() + "(", ")");
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && field.trySetAccessible()) {
                partsLeft--;
                text.add((type.isRecord() ? "" : field.getName() + "=") + write(field.get(value), depth + 1));
            }
        }
        return text.toString();
    }

    private String writeAll(Iterable<?> elements, int depth) throws ReflectiveOperationException {
        List<String> parts = new ArrayList<>();
        for (Object element : elements) {
            if (partsLeft-- <= 0) {
                parts.add(MORE);
                break;
            }
            parts.add(write(element, depth + 1));
        }
        return ElementRuns.join(parts);
    }

    private static String quoted(Object value) {
        CharSequence text = value instanceof CharSequence sequence ? sequence : value.toString();
        char quote = value instanceof Character ? '\'' : '"';
        StringBuilder out = new StringBuilder().append(quote);
        for (int i = 0; i < Math.min(text.length(), LONGEST); i++) {
            char letter = text.charAt(i);
            int named = "\n\r\t\\".indexOf(letter);
            if (named >= 0 || letter == quote) {
                out.append('\\').append(named >= 0 ? "nrt\\".charAt(named) : quote);
            } else {
                out.append(Character.isISOControl(letter) ? "\\u%04x".formatted((int) letter) : letter);
            }
        }
        return out.append(quote).toString();
    }
}
