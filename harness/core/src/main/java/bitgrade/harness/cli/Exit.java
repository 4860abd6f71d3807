package bitgrade.harness.cli;

import bitgrade.harness.run.Tally;

/** The exit codes. */
enum Exit {
    OK(0),
    POINTS_LOST(1),
    WRONG_CALL(2),
    GRADER_FAULT(3);

    final int code;

    Exit(int code) {
        this.code = code;
    }

    /** Scores play no part in how the run of a class ends. */
    static Exit of(Tally tally) {
        return tally.ungraded().isEmpty() ? OK : GRADER_FAULT;
    }
}
