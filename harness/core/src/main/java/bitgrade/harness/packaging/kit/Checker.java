package bitgrade.harness.packaging.kit;

import bitgrade.harness.engine.FailingCall;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.output.advice.PlainFeedback;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** What the JUnit tests of a kit call. The project is graded once in a JVM, and each test tells one verdict. */
public final class Checker {
    private static @Nullable ProjectVerdicts run;

    private Checker() {}

    /** Returns if the check passes, fails with its feedback, or aborts the test if the check was not run. */
    public static void check(String exerciseId, String checkId) {
        ProjectVerdicts project = project();
        ExerciseResult exercise = project.exercise(exerciseId);
        CheckResult check = project.check(exerciseId, checkId);
        PlainFeedback feedback = new PlainFeedback(project.manifest().language());
        if (!exercise.ran() && !project.holdsBack(exerciseId, checkId)) {
            throw new AssertionFailedError((feedback.of(exercise) + "\n"
                            + String.join("\n", project.result().notes()))
                    .strip());
        }
        if (check.status() == CheckResult.Status.SKIPPED) {
            throw new TestAbortedException(feedback.of(exercise, check));
        }
        if (check.status() == CheckResult.Status.FAILED) {
            AssertionFailedError failure = new AssertionFailedError(feedback.of(exercise, check));
            // Here no limit stops a call that never ends, so only someone at a debugger gets it.
            if (underDebugger()) {
                project.replay(exerciseId, checkId).ifPresent(replay -> replay(replay, failure));
            }
            throw failure;
        }
    }

    private static synchronized ProjectVerdicts project() {
        if (run == null) {
            run = ProjectVerdicts.aroundThisJar();
        }
        return run;
    }

    private static boolean underDebugger() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(flag -> flag.matches("-(agentlib:|Xrun|agentpath:.*)jdwp.*"));
    }

    private static void replay(FailingCall replay, AssertionFailedError failure) {
        try {
            replay.run(Thread.currentThread().getContextClassLoader());
        } catch (ReflectiveOperationException | LinkageError e) {
            failure.addSuppressed(e);
        }
    }
}
