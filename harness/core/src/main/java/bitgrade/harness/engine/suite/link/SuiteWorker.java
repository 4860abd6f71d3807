package bitgrade.harness.engine.suite.link;

import bitgrade.harness.sandbox.WorkerEndpoint;
import bitgrade.worker.suite.TestReport;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.List;

/** Runs tests in a worker, and gets a reply for each whatever became of those before it. */
public record SuiteWorker(WorkerEndpoint endpoint) implements AutoCloseable {
    /** The series names the calls that share a limit on CPU time. */
    public List<Reply> run(String series, List<Call> calls) {
        CallTarget target = target(series);
        List<Reply> replies = new ArrayList<>();
        while (replies.size() < calls.size()) {
            List<Reply> batch = endpoint.run(target, calls.subList(replies.size(), calls.size()));
            // What earlier tests left behind may have taken the memory. The next worker is a new one.
            boolean again = batch.size() > 1 && batch.get(batch.size() - 1).outcome() == CallOutcome.OUT_OF_MEMORY;
            replies.addAll(again ? batch.subList(0, batch.size() - 1) : batch);
        }
        return replies;
    }

    public Reply run(String series, Call call) {
        return run(series, List.of(call)).get(0);
    }

    public static CallTarget target(String series) {
        return new CallTarget(series, "", List.of());
    }

    /** Whether a reply earns a test's points. */
    public static boolean passes(Reply reply, List<String> filesThatMayChange) {
        TestReport report = TestReport.of(reply);
        return reply.outcome() == CallOutcome.RETURNED
                && report.status() == TestReport.Status.PASSED
                && filesThatMayChange.containsAll(report.changedFiles());
    }

    @Override
    public void close() {
        endpoint.close();
    }
}
