package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.support.text.UserError;
import java.util.Locale;

/** Records all that the checks of an exercise could ask of its reference and its slips, short of shrinking. */
public final class Recorder {
    private Recorder() {}

    /** Leaves out the checks that the task holds back. It needs a thread with a large stack. */
    public static Recording record(
            DeclaredExercise exercise, Assignment.Task task, long seed, Instrumenter instrumenter) {
        Class<?> reference = exercise.declaration().reference();
        ReferenceOracle oracle = ReferenceOracle.forRecording(exercise.declaration(), instrumenter);
        ExerciseJudge judge = new ExerciseJudge(exercise, task, oracle, seed, Locale.ENGLISH);
        CheckRun run = judge.run(
                task.practised(),
                reference.getName(),
                new ExerciseJudge.Candidate(oracle.run(reference)),
                JudgingContext.Purpose.RECORDING);
        for (CheckDescriptor check : task.practised()) {
            run.endOf(check).ifPresent(thrown -> {
                throw new UserError(
                        "The check " + check.id() + " of " + exercise.id() + " is broken: " + thrown.getMessage()
                                + ". Mend it, or leave it out of the assignment.",
                        thrown);
            });
        }
        Recording.Details details = oracle.details();
        return new Recording(judge.cache().scripts(), () -> details);
    }
}
