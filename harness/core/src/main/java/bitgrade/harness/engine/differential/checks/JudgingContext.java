package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.exercise.DeclaredExercise;
import bitgrade.harness.engine.differential.wording.FailureExplainer;
import bitgrade.harness.model.assignment.Assignment.Task;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.result.CheckResult.Kind;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.wire.CallTarget;
import java.lang.reflect.Method;
import java.util.List;

/** One solution before the checks of one exercise. */
record JudgingContext(
        DeclaredExercise exercise,
        ExerciseCache cache,
        Task task,
        CallEndpoint endpoint,
        CallTarget target,
        FailureExplainer explainer,
        EarlierFailures stops,
        Purpose purpose) {
    /** Why the checks are run. */
    enum Purpose {
        /** A score, and for each failure its smallest call and a hint. */
        GRADING,
        /** Each claim also asks all that judging a wrong or slow solution would. */
        RECORDING,
        /** Only whether any check fails. */
        VERDICT
    }

    CheckDescriptor check(Method method) {
        return task.checks().stream()
                .filter(check -> check.id().equals(method.getName()))
                .findFirst()
                .orElseThrow();
    }

    /** A changed argument costs a property check if there is one, since an example weighs little. */
    boolean watchesArguments(CheckDescriptor check, List<Method> called) {
        boolean counts = check.kind() == Kind.EXAMPLE
                ? task.checks().stream().noneMatch(other -> other.kind() == Kind.PROPERTY)
                : check.kind() != Kind.GROWTH;
        return counts && called.stream().noneMatch(stops::hasPaidForChanging);
    }
}
