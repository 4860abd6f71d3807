package bitgrade.authoring;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A call that a student got wrong, as an {@link Illustrator} sees it.
 *
 * @param expected the reference's answer, or null if it rejected the call
 * @param actual the student's answer, or null if there is none that can be read
 * @param reference answers up to {@link #FURTHER_CALLS} calls
 * @param solution the student's, for as many calls, each from fresh state
 * @param <S> the exercise's interface
 */
public record FailedCall<S>(
        String method,
        List<?> arguments,
        @Nullable Object expected,
        @Nullable Object actual,
        S reference,
        S solution) {
    /** How often an illustrator may call the reference, and how often the solution. */
    public static final int FURTHER_CALLS = 48;

    /** An argument, counted from 0; the type of an {@code int} is {@code Integer.class}. */
    public <T> T argument(int index, Class<T> type) {
        return type.cast(arguments.get(index));
    }

    /** The reference's answer, unless it rejected the call. */
    public <T> Optional<T> expected(Class<T> type) {
        return Optional.ofNullable(expected).map(type::cast);
    }

    /** The student's answer, if there is one that can be read. */
    public <T> Optional<T> actual(Class<T> type) {
        return Optional.ofNullable(actual).map(type::cast);
    }
}
