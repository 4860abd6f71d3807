package bitgrade.harness.output.ci;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.Suspect;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.submission.Submission;
import bitgrade.harness.output.advice.Fix;
import java.util.List;
import java.util.Optional;

/** A line of a student's file, counted from 1. */
record SourcePosition(String file, int line) {
    /** Where to mend a cause: the compiler's line, the first suspect, the innermost frame, or else the method's declaration. */
    static Optional<SourcePosition> of(Fix fix, List<Submission.Source> sources) {
        if (!fix.errors().isEmpty()) {
            CompileError error = fix.errors().get(0).error();
            return Optional.of(new SourcePosition(error.file(), Math.max(1, error.line())));
        }
        Optional<Suspect> suspect = fix.suspects().stream().findFirst().filter(first -> first.excerpt() != null);
        if (suspect.isPresent()) {
            return suspect.map(first -> new SourcePosition(first.file(), first.line()));
        }
        CheckResult check = fix.lead().check();
        Counterexample example = check.counterexample();
        List<Counterexample.Frame> frames = example == null ? List.of() : example.frames();
        return frames.stream()
                .filter(frame -> frame.line() > 0 && frame.source() != null)
                .findFirst()
                .map(frame -> new SourcePosition(frame.file(), frame.line()))
                .or(() -> Optional.ofNullable(fix.lead().exercise().solution())
                        .flatMap(solution -> DeclarationFinder.find(solution, check.method(), sources)));
    }
}
