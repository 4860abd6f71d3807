package bitgrade.harness.engine.differential.shrink;

import bitgrade.authoring.Cases;
import bitgrade.harness.engine.differential.cases.Case;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.CaseRunner;
import bitgrade.harness.engine.differential.execution.CaseRunner.CaseOutcome;
import bitgrade.harness.engine.differential.execution.PackFault;
import bitgrade.harness.engine.differential.execution.RehearsedCase;
import bitgrade.worker.wire.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Judges a large case. If it fails, the same family is tried at rising sizes, which finds a smaller failure or shows
 * that the solution is only slow: right at each size, with steps that climb toward the budget and do not leap to it.
 */
public final class LargeCaseSearch<I> {
    /** A solution that takes this share of the budget at one size may well need all of it at the next. */
    private static final int SLOW_SHARE = 64;

    /** Past this share, a higher rung would only run out of steps again. */
    private static final int LAST_SHARE = 4;

    private static final int FINE_RUNGS_BELOW = 64;

    private final CaseRunner<I> attempts;
    private final RehearsedCase<I> top;

    public LargeCaseSearch(CaseRunner<I> attempts, RehearsedCase<I> top) {
        this.attempts = attempts;
        this.top = top;
    }

    public Optional<CaseFailure> judge() {
        return attempts.alone(top).failure().flatMap(this::climb);
    }

    private Optional<CaseFailure> climb(CaseFailure atTop) {
        long budget = top.calls().stream().mapToLong(Call::budget).min().orElseThrow();
        int passedSize = 0;
        long passedSteps = 0;
        for (int size : rungs(large().size())) {
            CaseOutcome<I> verdict = at(size).orElse(null);
            if (verdict == null) {
                continue;
            }
            CaseFailure fault = verdict.fault();
            if (fault != null) {
                if (fault.maybeJustSlow() && passedSteps > budget / SLOW_SHARE) {
                    return atTop.maybeJustSlow() ? Optional.empty() : Optional.of(atTop);
                }
                return Optional.of(narrow(passedSize, size, fault));
            }
            passedSize = size;
            passedSteps = verdict.steps();
            if (passedSteps > budget / LAST_SHARE) {
                break;
            }
        }
        boolean slow = passedSteps > budget / SLOW_SHARE;
        return slow && atTop.maybeJustSlow()
                ? Optional.empty()
                : Optional.of(slow ? atTop : narrow(passedSize, large().size(), atTop));
    }

    /** Bisects between a size that passes and one that fails, unless failing is slow. */
    private CaseFailure narrow(int passing, int failing, CaseFailure fault) {
        if (failing - passing <= 1 || fault.isStop() || !attempts.canTryAnything()) {
            return fault;
        }
        int middle = (passing + failing) >>> 1;
        CaseFailure smaller = at(middle).flatMap(CaseOutcome::failure).orElse(null);
        if (smaller != null && smaller.maybeJustSlow()) {
            return fault;
        }
        return smaller == null ? narrow(middle, failing, fault) : narrow(passing, middle, smaller);
    }

    /** Has the reference answer every rung. */
    public void rehearse() {
        rungs(large().size()).forEach(this::rung);
    }

    private Optional<CaseOutcome<I>> at(int size) {
        return rung(size).map(attempts::alone);
    }

    /** Empty if the family has no valid input of this size, which must not let off a student who failed the top. */
    private Optional<RehearsedCase<I>> rung(int size) {
        try {
            I input = PackFault.blamedFor(() -> large().family().apply(size));
            return Optional.of(attempts.rehearse(new Case<>(input, large())));
        } catch (PackFault noSuchRung) {
            return Optional.empty();
        }
    }

    private Cases.Large<I> large() {
        return (Cases.Large<I>) top.source().group();
    }

    /** Close together at first, where an exponential method still finishes. */
    private static List<Integer> rungs(int top) {
        List<Integer> sizes = new ArrayList<>();
        for (int size = 1; size < top; size += Math.max(1, size < FINE_RUNGS_BELOW ? size / 10 : size / 2)) {
            sizes.add(size);
        }
        return sizes;
    }
}
