package bitgrade.harness.engine;

import bitgrade.harness.compile.CompileTarget;
import bitgrade.harness.compile.CompiledSubmission;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.ExerciseResult;
import java.util.List;

/** Turns compiled submissions into the results of their exercises. One serves a whole run, from threads with a large stack. */
public interface Judge {
    /** What students' code is compiled against. */
    CompileTarget target();

    /** Whether it is a kit's, and so gives a practice score. */
    boolean isPractice();

    /** Begins on one student, before their code is compiled. No worker outlives a session. */
    Session open();

    /** The judging of one submission. */
    interface Session extends AutoCloseable {
        /** Once for a session. Failures are diagnosed only when all the verdicts are in. */
        List<ExerciseResult> judge(List<Assignment.Task> tasks, CompiledSubmission program);

        @Override
        void close();
    }
}
