package bitgrade.harness.judge;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.harness.cases.Case;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.judge.Attempts.Verdict;
import bitgrade.harness.result.Cause;
import bitgrade.harness.result.GrowthCurve;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Outcome;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** One claim, tried on one student. It throws a {@link Finding} unless the claim holds. */
final class ClaimRun<I> {
    /** At its last size, a solution that runs out of steps at the next has used at least this share of them. */
    private static final int SHARE_BEFORE_RUNNING_OUT = 16;

    private final Hearing hearing;
    private final List<Rehearsed<I>> cases;
    private final Attempts<I> attempts;

    ClaimRun(Hearing hearing, Check check, String key, Cases<I> source, Body<I> body, boolean needsRejections) {
        this.hearing = hearing;
        Bench bench = hearing.bench();
        this.cases = bench.cases(key, () -> rehearse(bench, key, source, body, needsRejections));
        List<Method> called = cases.stream()
                .flatMap(each -> each.calls().stream())
                .map(this::methodOf)
                .distinct()
                .toList();
        called.stream().filter(hearing.stops()::skips).findFirst().ifPresent(method -> {
            throw hearing.explainer().skipped(method.getName());
        });
        this.attempts = new Attempts<>(
                bench, body, hearing.endpoint(), hearing.target(), hearing.watchesArguments(check, called));
    }

    private static <I> List<Rehearsed<I>> rehearse(
            Bench bench, String key, Cases<I> source, Body<I> body, boolean needsRejections) {
        List<Rehearsed<I>> cases = Case.allOf(
                        source, bench.seed(), bench.exercise().id() + "/" + key)
                .stream()
                .map(each -> Rehearsed.of(each, body, bench))
                .toList();
        List<Outcome> outcomes = cases.stream()
                .flatMap(each -> each.script().stream())
                .map(exchange -> exchange.reply().outcome())
                .toList();
        if (outcomes.isEmpty()) {
            throw new PackFault("A claim never calls the solution");
        }
        if (needsRejections && !outcomes.containsAll(List.of(Outcome.RETURNED, Outcome.THREW))) {
            throw new PackFault("agreesOrRejects needs both valid and rejected inputs among its cases");
        }
        return cases;
    }

    void onAllCases() {
        List<Verdict<I>> verdicts = attempts.inOrder(
                cases.stream().filter(each -> !each.source().isLarge()).toList());
        Minimiser<I> minimiser = new Minimiser<>(attempts);
        if (verdicts.stream().anyMatch(verdict -> verdict.fault() != null)) {
            throw report(minimiser.smallest(verdicts));
        }
        for (Rehearsed<I> each : cases) {
            Optional<Fault> fault = each.source().isLarge() ? new Ladder<>(attempts, each).judge() : Optional.empty();
            if (fault.isPresent()) {
                throw report(minimiser.standalone(fault.get()));
            }
        }
    }

    void onGrowth(Bound bound, int firstSize) {
        List<Verdict<I>> verdicts = attempts.inOrder(cases);
        List<Long> steps = verdicts.stream().map(Verdict::steps).toList();
        if (verdicts.stream()
                .flatMap(verdict -> verdict.failure().stream())
                .anyMatch(fault -> fault.cause() != Cause.STEPS)) {
            throw report(new Minimiser<>(attempts).smallest(verdicts));
        }
        Fault ranOut = verdicts.get(verdicts.size() - 1).fault();
        List<Long> finished = ranOut == null ? steps : steps.subList(0, steps.size() - 1);
        GrowthCurve curve = finished.isEmpty() ? null : GrowthFit.fit(bound, firstSize, finished);
        if (curve != null && finished.size() > GrowthFit.DOUBLINGS && !GrowthFit.keepsToBound(curve)) {
            throw hearing.explainer().tooSteep(curve);
        }
        if (ranOut != null && !isOnlySlow(finished, ranOut.culprit().call().budget())) {
            throw hearing.explainer().ranOut(bound, firstSize << finished.size(), ranOut, curve);
        }
    }

    /** A large constant factor may use up the budget at one size, after enough others that keep to the bound. */
    private static boolean isOnlySlow(List<Long> finished, long budget) {
        return finished.size() > GrowthFit.DOUBLINGS
                && finished.get(finished.size() - 1) > budget / SHARE_BEFORE_RUNNING_OUT;
    }

    private Finding report(Fault fault) {
        hearing.stops().note(methodOf(fault.culprit().call()), fault);
        return hearing.explainer().failure(fault);
    }

    private Method methodOf(Call call) {
        return hearing.bench().operations().of(call.bytes()).method();
    }
}
