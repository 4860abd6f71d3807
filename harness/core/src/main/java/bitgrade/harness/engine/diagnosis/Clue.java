package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.model.evidence.Counterexample;

/** Evidence against a line. A weight of 1 is as much as an exception that was thrown there. */
record Clue(String file, int line, double weight, String reason, boolean namesTrap) {
    static final double THROWN = 1;
    static final double UNUSED = 1.2;
    static final double RUNAWAY = 1.4;
    static final double TRAP = 2.9;
    static final double MENDED = 2;
    static final double TRAP_MENDED = 4;

    static Clue at(Counterexample.Frame frame, double weight, String reason) {
        return new Clue(frame.file(), frame.line(), weight, reason, false);
    }

    String place() {
        return file + ":" + line;
    }
}
