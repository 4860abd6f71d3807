package bitgrade.harness.cli.arguments;

import bitgrade.harness.grading.batch.RunOutcome;

/** The exit codes. */
public enum ExitCode {
    OK(0),
    POINTS_LOST(1),
    WRONG_CALL(2),
    GRADER_FAULT(3);

    public final int code;

    ExitCode(int code) {
        this.code = code;
    }

    /** Scores play no part in how the run of a class ends. */
    public static ExitCode of(RunOutcome outcome) {
        return outcome.ungraded().isEmpty() ? OK : GRADER_FAULT;
    }
}
