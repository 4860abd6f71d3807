package bitgrade.harness.kit;

import bitgrade.harness.judge.Replay;
import bitgrade.harness.report.Feedback;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.ExerciseResult;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** What the JUnit tests of a kit call. The project is graded once in a JVM, and each test tells one verdict. */
public final class Checker {
    private static @Nullable ProjectRun run;

    private Checker() {}

    /** Returns if the check passes, fails with its feedback, or aborts the test if the check was not run. */
    public static void check(String exerciseId, String checkId) {
        ProjectRun project = project();
        ExerciseResult exercise = project.exercise(exerciseId);
        CheckResult check = project.check(exerciseId, checkId);
        Feedback feedback = new Feedback(project.manifest().language());
        if (!exercise.ran() && !project.holdsBack(exerciseId, checkId)) {
            throw new AssertionFailedError((feedback.of(exercise) + "\n"
                            + String.join("\n", project.result().notes()))
                    .strip());
        }
        if (check.status() == CheckResult.Status.SKIPPED) {
            throw new TestAbortedException(feedback.of(check));
        }
        if (check.status() == CheckResult.Status.FAILED) {
            AssertionFailedError failure = new AssertionFailedError(feedback.of(check));
            // Here no limit stops a call that never ends, so only someone at a debugger gets it.
            if (underDebugger()) {
                project.replay(exerciseId, checkId).ifPresent(replay -> replay(replay, failure));
            }
            throw failure;
        }
    }

    private static synchronized ProjectRun project() {
        if (run == null) {
            run = ProjectRun.aroundThisJar();
        }
        return run;
    }

    private static boolean underDebugger() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(flag -> flag.matches("-(agentlib:|Xrun|agentpath:.*)jdwp.*"));
    }

    private static void replay(Replay replay, AssertionFailedError failure) {
        try {
            replay.run(Thread.currentThread().getContextClassLoader());
        } catch (ReflectiveOperationException | LinkageError e) {
            failure.addSuppressed(e);
        }
    }
}
