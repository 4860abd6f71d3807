package bitgrade.worker.suite;

import bitgrade.worker.runtime.Meter;
import bitgrade.worker.runtime.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Follows one run of JUnit. Each test has a budget of its own, which also covers what sets it up. */
final class TestEvents implements TestExecutionListener {
    /** Enough to see whether a test gives up at an assumption. It need not finish. */
    private static final long STEPS_TO_BE_LISTED = 5_000_000;

    final List<ListedTest> listed = new ArrayList<>();

    private final TestRequest request;
    private final long budget;
    private @Nullable TestPlan plan;
    private @Nullable End end;

    /** How the test that is reported on ended. */
    record End(
            TestReport.Status status,
            @Nullable Throwable thrown,
            @Nullable Stop stop,
            long steps) {}

    TestEvents(TestRequest request, long budget) {
        this.request = request;
        this.budget = budget;
        renewBudget();
    }

    End end() {
        return end != null ? end : new End(TestReport.Status.NOT_RUN, null, Meter.stop(), Meter.used());
    }

    /** The first failure counts, such as that of a class's set-up. What fails after the test is no part of it. */
    void settle(TestReport.Status status, @Nullable Throwable thrown) {
        if (end == null) {
            end = new End(status, thrown, Meter.stop(), Meter.used());
        }
    }

    @Override
    public void testPlanExecutionStarted(TestPlan started) {
        plan = started;
    }

    @Override
    public void executionStarted(TestIdentifier test) {
        if (request.purpose() == TestRequest.Purpose.PROVE) {
            TestDescriptions.noteLimit(test);
        } else if (request.purpose() == TestRequest.Purpose.LIST && test.isTest()) {
            Meter.begin(STEPS_TO_BE_LISTED, List.of());
        }
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        ended(test, TestReport.Status.SKIPPED, null);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Throwable thrown = result.getThrowable().orElse(null);
        TestReport.Status status = switch (result.getStatus()) {
            case SUCCESSFUL -> TestReport.Status.PASSED;
            case ABORTED -> TestReport.Status.ABORTED;
            case FAILED -> thrown instanceof AssertionError ? TestReport.Status.FAILED : TestReport.Status.THREW;
        };
        if (test.isTest() || status != TestReport.Status.PASSED) {
            ended(test, status, thrown);
        }
    }

    private void ended(TestIdentifier test, TestReport.Status status, @Nullable Throwable thrown) {
        if (request.purpose() == TestRequest.Purpose.LIST) {
            TestPlan whole = Objects.requireNonNull(plan);
            // A class whose set-up failed stands for its tests, which never start.
            List<TestIdentifier> below = whole.getDescendants(test).stream()
                    .filter(each -> whole.getChildren(each).isEmpty()
                            && listed.stream()
                                    .noneMatch(known -> known.uniqueId().equals(each.getUniqueId())))
                    .toList();
            for (TestIdentifier each : whole.getChildren(test).isEmpty() ? List.of(test) : below) {
                listed.add(TestDescriptions.of(each, whole, status));
            }
        } else if (request.target().startsWith(test.getUniqueId())) {
            settle(status, thrown);
        }
        renewBudget();
    }

    private void renewBudget() {
        Meter.begin(budget, List.of());
    }
}
