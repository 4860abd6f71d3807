package bitgrade.harness.judge;

import bitgrade.authoring.Cases;
import bitgrade.harness.cases.Case;
import bitgrade.harness.judge.Attempts.Verdict;
import bitgrade.worker.wire.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Judges a large case. If it fails, the same family is tried at rising sizes, which finds a smaller failure or shows
 * that the solution is only slow: right at each size, with steps that climb toward the budget and do not leap to it.
 */
final class Ladder<I> {
    /** A solution that takes this share of the budget at one size may well need all of it at the next. */
    private static final int SLOW_SHARE = 64;

    /** Past this share, a higher rung would only run out of steps again. */
    private static final int LAST_SHARE = 4;

    private static final int FINE_RUNGS_BELOW = 64;

    private final Attempts<I> attempts;
    private final Rehearsed<I> top;

    Ladder(Attempts<I> attempts, Rehearsed<I> top) {
        this.attempts = attempts;
        this.top = top;
    }

    Optional<Fault> judge() {
        return attempts.alone(top).failure().flatMap(this::climb);
    }

    private Optional<Fault> climb(Fault atTop) {
        long budget = top.calls().stream().mapToLong(Call::budget).min().orElseThrow();
        int passedSize = 0;
        long passedSteps = 0;
        for (int size : rungs(large().size())) {
            Verdict<I> verdict = at(size).orElse(null);
            if (verdict == null) {
                continue;
            }
            Fault fault = verdict.fault();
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
    private Fault narrow(int passing, int failing, Fault fault) {
        if (failing - passing <= 1 || fault.isStop() || !attempts.canTryAnything()) {
            return fault;
        }
        int middle = (passing + failing) >>> 1;
        Fault smaller = at(middle).flatMap(Verdict::failure).orElse(null);
        if (smaller != null && smaller.maybeJustSlow()) {
            return fault;
        }
        return smaller == null ? narrow(middle, failing, fault) : narrow(passing, middle, smaller);
    }

    /** Has the reference answer every rung. */
    void rehearse() {
        rungs(large().size()).forEach(this::rung);
    }

    private Optional<Verdict<I>> at(int size) {
        return rung(size).map(attempts::alone);
    }

    /** Empty if the family has no valid input of this size, which must not let off a student who failed the top. */
    private Optional<Rehearsed<I>> rung(int size) {
        try {
            I input = PackFault.blamedFor(() -> large().family().apply(size));
            return Optional.of(attempts.rehearse(new Case<>(input, large(), List.of())));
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
