package bitgrade.harness.judge;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.recording.Recording;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.harness.text.UserError;
import java.util.Locale;

/** Records all that the checks of an exercise could ask of its reference and its slips, short of shrinking. */
public final class Recorder {
    private Recorder() {}

    /** Leaves out the checks that the task holds back. It needs a thread with a large stack. */
    public static Recording record(Task task, long seed, Instrumenter instrumenter) {
        Exercise exercise = task.exercise();
        LiveTeacher teacher = new LiveTeacher(exercise, instrumenter, Long.MAX_VALUE);
        Bench bench = new Bench(exercise, seed, teacher);
        Endpoint reference = teacher.run(exercise.reference());
        Hearing hearing = Hearing.of(
                bench,
                task,
                reference,
                exercise.reference().getName(),
                SourceLines.NONE,
                Locale.ENGLISH,
                Hearing.Purpose.RECORDING);
        JupiterRun run = JupiterRun.of(hearing, task.practised());
        for (Check check : task.practised()) {
            run.resultOf(check).getThrowable().ifPresent(thrown -> {
                throw thrown instanceof GraderFault fault
                        ? fault.failure()
                        : new UserError(
                                "The check " + check.id() + " of " + exercise.id() + " is broken: "
                                        + thrown.getMessage() + ". Mend it, or leave it out of the assignment.",
                                thrown);
            });
        }
        Recording.Details details = teacher.details();
        return new Recording(bench.scripts(), () -> details);
    }
}
