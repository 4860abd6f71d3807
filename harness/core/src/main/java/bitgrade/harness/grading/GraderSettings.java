package bitgrade.harness.grading;

import bitgrade.harness.engine.FailingCall;
import bitgrade.harness.sandbox.walls.WallSettings;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * How a run is carried out.
 *
 * @param jobs how many students are graded at once
 * @param lowMemory whether the compiler must end before a worker starts, so that the two never need memory at once
 * @param diagnoses whether failures get suspects and traces
 * @param notices takes what the person at the terminal should be told
 * @param failingCalls is given the call of each failed check that has one
 */
public record GraderSettings(
        WallSettings walls,
        int jobs,
        boolean lowMemory,
        boolean diagnoses,
        Locale language,
        Consumer<String> notices,
        Consumer<FailingCall> failingCalls) {
    /** For one student at a time. */
    public static GraderSettings of(WallSettings walls, Locale language, Consumer<String> notices) {
        return new GraderSettings(walls, 1, false, true, language, notices, call -> {});
    }

    public GraderSettings withJobs(int count) {
        return new GraderSettings(walls, count, lowMemory, diagnoses, language, notices, failingCalls);
    }

    public GraderSettings withLowMemory() {
        return new GraderSettings(walls, jobs, true, diagnoses, language, notices, failingCalls);
    }

    /** To measure what diagnosis costs, and that it changes no verdict. */
    public GraderSettings withoutDiagnosis() {
        return new GraderSettings(walls, jobs, lowMemory, false, language, notices, failingCalls);
    }

    public GraderSettings withFailingCalls(Consumer<FailingCall> listener) {
        return new GraderSettings(walls, jobs, lowMemory, diagnoses, language, notices, listener);
    }
}
