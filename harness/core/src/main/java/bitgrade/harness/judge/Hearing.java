package bitgrade.harness.judge;

import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.result.CheckResult.Kind;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.worker.wire.Target;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;

/** One solution before the checks of one exercise. */
record Hearing(
        Bench bench, Task task, Endpoint endpoint, Target target, Explainer explainer, Stops stops, Purpose purpose) {
    /** What a hearing is held for. */
    enum Purpose {
        /** A score, and for each failure its smallest call and a hint. */
        GRADING,
        /** Each claim also asks all that judging a wrong or slow solution would. */
        RECORDING,
        /** Only whether any check fails. */
        VERDICT
    }

    static Hearing of(
            Bench bench,
            Task task,
            Endpoint endpoint,
            String solution,
            SourceLines sources,
            Locale language,
            Purpose purpose) {
        Explainer explainer = new Explainer(bench, endpoint, solution, sources, language);
        return new Hearing(
                bench, task, endpoint, Bench.target(bench.exercise(), solution), explainer, new Stops(), purpose);
    }

    Check check(Method method) {
        return task.checks().stream()
                .filter(check -> check.method().equals(method))
                .findFirst()
                .orElseThrow();
    }

    /** A changed argument costs a property check if there is one, since an example weighs little. */
    boolean watchesArguments(Check check, List<Method> called) {
        boolean counts = check.kind() == Kind.EXAMPLE
                ? task.checks().stream().noneMatch(other -> other.kind() == Kind.PROPERTY)
                : check.kind() != Kind.GROWTH;
        return counts && called.stream().noneMatch(stops::hasPaidForChanging);
    }
}
