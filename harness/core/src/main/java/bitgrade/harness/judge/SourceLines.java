package bitgrade.harness.judge;

import bitgrade.harness.compile.UncompiledMethod;
import bitgrade.harness.compile.bytecode.Names;
import bitgrade.harness.intake.Submission;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.values.Excerpts;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Leads from what a worker says back to a student's sources.
 *
 * @param sources by the name of a top-level class
 * @param uncompiled by the number that a stopped call gives
 */
public record SourceLines(Map<String, Submission.Source> sources, List<UncompiledMethod> uncompiled) {
    /** For a solution that came as classes. */
    public static final SourceLines NONE = new SourceLines(Map.of(), List.of());

    Counterexample.Frame locate(Reply.Frame frame) {
        Optional<Submission.Source> source =
                Optional.ofNullable(sources.get(Names.topLevel(Names.packageOf(frame.method()))));
        String text = source.filter(found -> frame.line() > 0)
                .flatMap(found -> found.text().lines().skip(frame.line() - 1L).findFirst())
                .map(line -> Excerpts.ends(line.strip()))
                .orElse(null);
        return new Counterexample.Frame(
                frame.method(), source.map(Submission.Source::path).orElse(frame.file()), frame.line(), text);
    }

    /** The method that stopped a call because it does not compile. The worker is not trusted to name one. */
    Optional<UncompiledMethod> reachedBy(Reply reply) {
        int number = reply.outcome() == Outcome.NOT_COMPILED ? NumberUtils.toInt(reply.detail(), -1) : -1;
        return number >= 0 && number < uncompiled.size() ? Optional.of(uncompiled.get(number)) : Optional.empty();
    }
}
