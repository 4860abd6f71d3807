package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.wire.Reply;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A student's classes, and how an engine runs them.
 *
 * @param loader puts these classes, rewritten, in the student's worker
 * @param asWritten undoes any renaming by the engine
 * @param stepsToStart what it costs to begin a case, counted as steps
 */
public record StudentProgram(
        Map<String, byte[]> classes,
        Function<Map<String, byte[]>, CallEndpoint> loader,
        SourceLocator sources,
        UnaryOperator<Reply.Frame> asWritten,
        long stepsToStart) {
    Counterexample.Frame locate(Reply.Frame place) {
        return sources.locate(asWritten.apply(place));
    }
}
