package bitgrade.harness.engine.differential.values;

import bitgrade.authoring.content.Values;
import bitgrade.worker.codec.ElementRuns;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.FacadeMember;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Writes values for people. Characters that cannot be seen are written as escapes. */
public enum ValueNotation {
    /** Short, as in {@code Node(Leaf(0), Leaf(1))} and {@code [2, 0 × 128]}. */
    BRIEF,
    /** An expression that compiles, given the api's and the JDK's usual imports. */
    JAVA;

    public String of(@Nullable Object value) {
        return of(value, Object.class);
    }

    /** Any handles in the value stand for objects of this type. */
    String of(@Nullable Object value, Class<?> objects) {
        StringBuilder out = new StringBuilder();
        write(value, objects, out);
        return out.toString();
    }

    /** The name of the object in a slot. */
    static String variable(Class<?> type, int slot) {
        return slot == CallHeader.SOLUTION ? "solution" : StringUtils.uncapitalize(type.getSimpleName()) + slot;
    }

    /** The name by which source code in another package knows a class, once its outermost class is imported. */
    public static String sourceName(Class<?> type) {
        if (type.isArray()) {
            return sourceName(type.getComponentType()) + "[]";
        }
        Class<?> outer = type.getEnclosingClass();
        String holder = outer == null ? "" : sourceName(outer).replace(FacadeMember.HOLDER, "");
        return holder.isEmpty() || holder.equals(type.getSimpleName())
                ? type.getSimpleName()
                : holder + "." + type.getSimpleName();
    }

    private void write(@Nullable Object value, Class<?> objects, StringBuilder out) {
        boolean java = this == JAVA;
        if (value == null) {
            out.append("null");
        } else if (value instanceof ObjectHandle handle) {
            out.append(variable(objects, handle.slot()));
        } else if (value.getClass().isArray()) {
            writeAll(
                    java
                            ? "new "
                                    + sourceName(
                                            value instanceof ObjectHandle[] ? objects.arrayType() : value.getClass())
                                    + " {"
                            : "[",
                    Values.parts(value),
                    java ? "}" : "]",
                    objects,
                    out);
        } else if (value instanceof Record) {
            String name = java
                    ? "new " + sourceName(value.getClass())
                    : value.getClass().getSimpleName();
            writeAll(name + "(", Values.parts(value), ")", objects, out);
        } else if (value instanceof Set) {
            writeAll(java ? "new LinkedHashSet<>(List.of(" : "{", Values.parts(value), java ? "))" : "}", objects, out);
        } else if (value instanceof Collection) {
            writeAll(java ? "new ArrayList<>(List.of(" : "[", Values.parts(value), java ? "))" : "]", objects, out);
        } else if (value instanceof Map) {
            writeAll(java ? "new HashMap<>(Map.ofEntries(" : "{", Values.parts(value), java ? "))" : "}", objects, out);
        } else if (value instanceof Map.Entry<?, ?> entry) {
            out.append(java ? "Map.entry(" : "").append(of(entry.getKey())).append(java ? ", " : "=");
            out.append(of(entry.getValue())).append(java ? ")" : "");
        } else if (value instanceof Optional<?> optional) {
            writeAll(optional.isPresent() ? "Optional.of(" : "Optional.empty(", Values.parts(value), ")", objects, out);
        } else if (value instanceof CharSequence text) {
            quote(text.toString(), '"', out);
        } else if (value instanceof Character letter) {
            quote(letter.toString(), '\'', out);
        } else {
            out.append(java ? literal(value) : value);
        }
    }

    private void writeAll(
            String open, List<@Nullable Object> parts, String close, Class<?> objects, StringBuilder out) {
        out.append(open);
        if (this == BRIEF && open.equals("[")) {
            out.append(ElementRuns.join(
                    parts.stream().map(part -> of(part, objects)).toList()));
        } else {
            for (int i = 0; i < parts.size(); i++) {
                write(parts.get(i), objects, out.append(i == 0 ? "" : ", "));
            }
        }
        out.append(close);
    }

    private static String literal(Object value) {
        if (value instanceof BigInteger number) {
            return number.bitLength() < Integer.SIZE
                    ? "BigInteger.valueOf(" + number + ")"
                    : "new BigInteger(\"" + number + "\")";
        }
        if (value instanceof Enum<?> constant) {
            return sourceName(constant.getDeclaringClass()) + "." + constant.name();
        }
        if ((value instanceof Double || value instanceof Float) && !Double.isFinite(((Number) value).doubleValue())) {
            return value.getClass().getSimpleName() + ".valueOf(\"" + value + "\")";
        }
        String cast = value instanceof Byte ? "(byte) " : value instanceof Short ? "(short) " : "";
        return cast + value + (value instanceof Long ? "L" : value instanceof Float ? "f" : "");
    }

    private static void quote(String text, char quote, StringBuilder out) {
        out.append(quote);
        text.codePoints().forEach(point -> {
            int named = "\n\r\t\\".indexOf(point);
            if (named >= 0 || point == quote) {
                out.append('\\').append(named >= 0 ? "nrt\\".charAt(named) : quote);
            } else if (isVisible(point)) {
                out.appendCodePoint(point);
            } else {
                for (char unit : Character.toChars(point)) {
                    out.append("\\u%04x".formatted((int) unit));
                }
            }
        });
        out.append(quote);
    }

    private static boolean isVisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.NON_SPACING_MARK -> false;
            case Character.SPACE_SEPARATOR -> point == ' ';
            default -> true;
        };
    }
}
