package bitgrade.harness.model.evidence;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The smallest failing call that was found. Long values are cut.
 *
 * @param call the call in short form, such as {@code encode([2, 0])}
 * @param java the same as statements to paste into a test, unless it is too long
 * @param expected a right answer
 * @param othersAreRight whether the answer was judged, so that others than the one expected may be right too
 * @param earlierCalls the calls that must come first, on the same object, for this one to fail
 * @param frames the student's own part of the stack, innermost first, if the call threw or was stopped
 * @param output the head and tail of what the call printed
 * @param figures what the exercise's illustrator drew
 * @param test of a suite, whose failing statement is then the call
 */
public record Counterexample(
        String call,
        @Nullable String java,
        @Nullable String expected,
        boolean othersAreRight,
        String actual,
        List<String> earlierCalls,
        List<Frame> frames,
        @Nullable String output,
        List<RenderedFigure> figures,
        @Nullable TestExcerpt test) {
    /** A result that an earlier version wrote has no figures. */
    public Counterexample {
        figures = Objects.requireNonNullElse(figures, List.of());
    }

    /**
     * One call on the stack.
     *
     * @param file the path in the submission, or just a name if the source was not handed in
     * @param line 0 if the class file has no line numbers
     * @param source the text of that line
     */
    public record Frame(
            String method, String file, int line, @Nullable String source) {}
}
