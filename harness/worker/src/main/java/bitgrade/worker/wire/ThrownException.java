package bitgrade.worker.wire;

import bitgrade.worker.codec.DeclaredTypes;
import bitgrade.worker.codec.WireException;
import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a call that threw.
 *
 * @param classes its own and those above it, each as {@link #nameOf} gives it
 */
public record ThrownException(
        List<String> classes, @Nullable String message) {
    /** A class outside the JDK goes by its simple name, as a student's copy of it may lie in any package. */
    public static String nameOf(Class<?> type) {
        return DeclaredTypes.isOfJdk(type) ? type.getName() : FacadeMember.simpleName(type);
    }

    public static byte[] write(Throwable thrown, CallRules.Exceptions detail) {
        if (detail == CallRules.Exceptions.BY_KIND) {
            return new byte[0];
        }
        List<String> classes = new ArrayList<>();
        for (Class<?> type = thrown.getClass(); type != null && type != Throwable.class; type = type.getSuperclass()) {
            classes.add(nameOf(type));
        }
        String message = detail == CallRules.Exceptions.WITH_MESSAGE ? thrown.getMessage() : null;
        return new WireOutput()
                .texts(classes)
                .flag(message != null)
                .text(message == null ? "" : message.substring(0, Math.min(message.length(), Reply.MAX_TEXT)))
                .toByteArray();
    }

    /** Without classes if the reply names none. */
    public static ThrownException in(Reply reply) {
        try {
            WireInput in = new WireInput(reply.answer());
            return new ThrownException(in.texts(), in.flag() ? in.text() : null);
        } catch (WireException unnamed) {
            return new ThrownException(List.of(), null);
        }
    }
}
