package bitgrade.authoring;

import java.util.Arrays;
import java.util.List;

/** Says why an answer is wrong, in the exercise's own terms. */
public final class Wrong extends AssertionError {
    private final String key;
    private final List<String> arguments;

    private Wrong(String key, List<String> arguments) {
        super(key + " " + arguments);
        this.key = key;
        this.arguments = arguments;
    }

    /** The reason is a key in the exercise's messages, or else the text itself; {@code {0}} is the first argument. */
    public static Wrong because(String reason, Object... arguments) {
        return new Wrong(reason, Arrays.stream(arguments).map(String::valueOf).toList());
    }

    /** Throws {@link #because} if the condition is false. */
    public static void unless(boolean condition, String reason, Object... arguments) {
        if (!condition) {
            throw because(reason, arguments);
        }
    }

    /** For the judge: the reason as it was given. */
    public String key() {
        return key;
    }

    /** For the judge: the values that fill in the reason. */
    public List<String> arguments() {
        return arguments;
    }
}
