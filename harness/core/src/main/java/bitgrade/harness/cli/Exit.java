package bitgrade.harness.cli;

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
}
