package bitgrade.harness.model.evidence;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;

/**
 * A line that the failing call ran.
 *
 * @param depth how many of the student's methods were waiting for this one
 * @param variables those that the line changed; on a method's first line, also those that it began with
 * @param folded how many lines the step stands for, from this one on; 0 if only for itself
 */
public record TraceStep(
        String file,
        int line,
        String method,
        int depth,
        List<Variable> variables,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) int folded) {
    /** What a method gives back has the name {@code return}. */
    public record Variable(String name, String value) {}
}
