package bitgrade.harness.model.evidence;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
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
 * @param trace the lines that the call ran
 * @param listings the source around those lines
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
        @Nullable TestExcerpt test,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TraceStep> trace,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Listing> listings) {
    /** A stored result may lack any of the last lists. */
    public Counterexample {
        figures = Objects.requireNonNullElse(figures, List.of());
        trace = Objects.requireNonNullElse(trace, List.of());
        listings = Objects.requireNonNullElse(listings, List.of());
    }

    /** As an engine finds it, before diagnosis. */
    public Counterexample(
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
        this(
                call,
                java,
                expected,
                othersAreRight,
                actual,
                earlierCalls,
                frames,
                output,
                figures,
                test,
                List.of(),
                List.of());
    }

    public Counterexample withTrace(List<TraceStep> steps, List<Listing> source) {
        return new Counterexample(
                call,
                java,
                expected,
                othersAreRight,
                actual,
                earlierCalls,
                frames,
                output,
                figures,
                test,
                steps,
                source);
    }

    /** Only the call and what came of it. */
    public Counterexample summarised(UnaryOperator<String> cut) {
        return new Counterexample(
                cut.apply(call), null, null, false, cut.apply(actual), List.of(), List.of(), null, List.of(), null);
    }

    /** Of all its calls as text. The shortest is the one to show. */
    public int length() {
        return call.length() + earlierCalls.stream().mapToInt(String::length).sum();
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
