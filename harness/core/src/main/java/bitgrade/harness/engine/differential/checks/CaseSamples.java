package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.diagnosis.Rerun;
import bitgrade.harness.engine.differential.execution.CaseRunner;
import bitgrade.harness.engine.differential.execution.CaseRunner.CaseOutcome;
import bitgrade.harness.engine.differential.execution.RehearsedCase;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks the cases of a claim that diagnosis tries again. */
final class CaseSamples {
    private static final int MOST = 12;
    private static final long MOST_STEPS = 5_000;

    private CaseSamples() {}

    /** Of those that passed or of those that failed: cheap ones of all sizes, in an order whose every start is spread. */
    static <I> List<Rerun> of(CaseRunner<I> runner, List<CaseOutcome<I>> verdicts, boolean passed) {
        List<RehearsedCase<I>> cases = verdicts.stream()
                .filter(verdict -> (verdict.fault() == null) == passed)
                .map(CaseOutcome::rehearsed)
                .filter(each -> each.modelSteps() <= MOST_STEPS)
                .sorted(Comparator.comparingInt(RehearsedCase::size))
                .toList();
        return IntStream.range(0, 2 * MOST)
                .map(i -> (int) ((Integer.toUnsignedLong(Integer.reverse(i)) * cases.size()) >>> Integer.SIZE))
                .distinct()
                .limit(Math.min(MOST, cases.size()))
                .mapToObj(i -> runner.rerun(List.of(), cases.get(i)))
                .toList();
    }
}
