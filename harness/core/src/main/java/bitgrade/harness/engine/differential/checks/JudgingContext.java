package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.diagnosis.CaseLog;
import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.exercise.CheckMethod;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.engine.differential.wording.FailureExplainer;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.wire.CallTarget;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One solution before the checks of one exercise.
 *
 * @param progress for each test that is run, by its name
 */
record JudgingContext(
        DeclaredExercise exercise,
        ExerciseCache cache,
        Map<String, CheckProgress> progress,
        CallEndpoint endpoint,
        CallTarget target,
        FailureExplainer explainer,
        EarlierFailures stops,
        CaseLog log,
        Purpose purpose) {

    /** Why the checks are run. */
    enum Purpose {
        /** A score, and for each failure its smallest call and a hint. */
        GRADING,
        /** Each claim also asks all that judging a wrong or slow solution would. */
        RECORDING,
        /** Only the cases are made, and no solution is called. */
        REHEARSAL,
        /** Only which checks fail. */
        SCORE,
        /** Only whether any check fails. */
        VERDICT
    }

    CheckProgress check(Method method) {
        return Objects.requireNonNull(progress.get(method.getName()));
    }

    /** A changed argument costs a property check if there is one, since an example weighs little. */
    boolean watchesArguments(CheckMethod check, List<Method> called) {
        boolean counts = check.kind() == CheckResult.Kind.EXAMPLE
                ? progress.values().stream().noneMatch(other -> other.method().kind() == CheckResult.Kind.PROPERTY)
                : check.kind() != CheckResult.Kind.GROWTH && !check.isAboutState();
        return counts && called.stream().noneMatch(stops::hasPaidForChanging);
    }
}
