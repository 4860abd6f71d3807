package bitgrade.harness.ci;

import bitgrade.harness.intake.Submission;
import bitgrade.harness.report.Fix;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.CompileError;
import bitgrade.harness.result.Counterexample;
import java.util.List;
import java.util.Optional;

/** A line of a student's file, counted from 1. */
record Place(String file, int line) {
    /** Where to mend a cause: the compiler's line, the innermost frame, or else the method's declaration. */
    static Optional<Place> of(Fix fix, List<Submission.Source> sources) {
        if (!fix.errors().isEmpty()) {
            CompileError error = fix.errors().get(0).error();
            return Optional.of(new Place(error.file(), Math.max(1, error.line())));
        }
        CheckResult check = fix.lead().check();
        Counterexample example = check.counterexample();
        List<Counterexample.Frame> frames = example == null ? List.of() : example.frames();
        return frames.stream()
                .filter(frame -> frame.line() > 0 && frame.source() != null)
                .findFirst()
                .map(frame -> new Place(frame.file(), frame.line()))
                .or(() -> Optional.ofNullable(fix.lead().exercise().solution())
                        .flatMap(solution -> Declarations.find(solution, check.method(), sources)));
    }
}
