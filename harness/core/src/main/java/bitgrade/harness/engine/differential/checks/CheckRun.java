package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.execution.GraderFault;
import bitgrade.harness.engine.differential.rubric.Rubric;
import bitgrade.harness.engine.differential.wording.CheckFailure;
import bitgrade.harness.model.exercise.CheckDescriptor;
import java.util.Map;
import java.util.Optional;

/** The checks of one exercise, run on one solution. */
final class CheckRun {
    private final JudgingContext judging;
    private final Map<String, Throwable> ends;

    private CheckRun(JudgingContext judging, Map<String, Throwable> ends) {
        this.judging = judging;
        this.ends = ends;
    }

    /** Launching Jupiter for each student and exercise costs more than most checks, so it is left out where it has nothing to add. */
    static CheckRun of(JudgingContext judging) {
        return new CheckRun(
                judging,
                DirectTests.canRun(judging.cache().exercise()) ? DirectTests.run(judging) : JupiterTests.run(judging));
    }

    /** What ended a check that did not pass. A failure of the grader's own is thrown. */
    Optional<Throwable> endOf(CheckDescriptor check) {
        Rubric.Line line = judging.exercise().rubric().lineOf(check);
        Optional<Throwable> end = Optional.ofNullable(ends.get(line.method().id()));
        if (end.orElse(null) instanceof GraderFault fault) {
            throw fault.failure();
        }
        return judging.check(line.method().method())
                .failureOf(line.part())
                .map(Throwable.class::cast)
                .or(() -> end.map(thrown -> thrown instanceof CheckFailure first && line.part() != Part.TYPICAL
                        ? judging.explainer().after(first)
                        : thrown));
    }
}
