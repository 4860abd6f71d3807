package bitgrade.harness.judge;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.hints.Behaviour;
import bitgrade.harness.hints.KnownSlip;
import bitgrade.harness.hints.Likeness;
import bitgrade.harness.judge.Attempts.Verdict;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Outcome;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One claim, tried on one student. It throws a {@link Finding} unless the claim holds. */
final class ClaimRun<I> {
    private final Hearing hearing;
    private final String key;
    private final List<Rehearsed<I>> cases;
    private final Attempts<I> attempts;

    ClaimRun(Hearing hearing, Check check, String key, Cases<I> source, Body<I> body, boolean needsRejections) {
        this.hearing = hearing;
        this.key = key;
        if (hearing.stops().hasFailed()) {
            endIfOnlyTheVerdictMatters();
        }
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
        List<Rehearsed<I>> cases = Rehearsed.allOf(source, key, body, bench);
        List<Outcome> outcomes = cases.stream()
                .flatMap(each -> each.script().stream())
                .map(exchange -> exchange.reply().outcome())
                .toList();
        if (outcomes.isEmpty()) {
            throw new PackFault("a claim never calls the solution");
        }
        if (needsRejections && !outcomes.containsAll(List.of(Outcome.RETURNED, Outcome.THREW))) {
            throw new PackFault("agreesOrRejects needs both valid and rejected inputs among its cases");
        }
        return cases;
    }

    void onAllCases() {
        List<Rehearsed<I>> small =
                cases.stream().filter(each -> !each.isLarge()).toList();
        List<Ladder<I>> ladders = cases.stream()
                .filter(Rehearsed::isLarge)
                .map(each -> new Ladder<>(attempts, each))
                .toList();
        Function<Attempts<I>, Behaviour> observe = slip -> Behaviours.of(slip.inOrder(small), 0);
        if (hearing.purpose() == Hearing.Purpose.RECORDING) {
            slips(observe);
            ladders.forEach(Ladder::rehearse);
            small.forEach(each -> each.script().forEach(hearing.explainer()::rehearseFigures));
        }
        List<Verdict<I>> verdicts = attempts.inOrder(small);
        Minimiser<I> minimiser = new Minimiser<>(attempts);
        if (verdicts.stream().anyMatch(verdict -> verdict.fault() != null)) {
            endIfOnlyTheVerdictMatters();
            throw report(
                    minimiser.smallest(verdicts),
                    Likeness.hint(Behaviours.of(verdicts, 0), slips(observe)).orElse(null));
        }
        for (Ladder<I> ladder : ladders) {
            ladder.judge().ifPresent(fault -> {
                endIfOnlyTheVerdictMatters();
                throw report(minimiser.standalone(fault), null);
            });
        }
    }

    void onGrowth(Bound bound, int firstSize) {
        Function<Attempts<I>, Behaviour> observe = slip -> new Behaviour(
                List.of(),
                GrowthVerdict.of(bound, firstSize, slip.inOrder(cases)).excessSlope());
        if (hearing.purpose() == Hearing.Purpose.RECORDING) {
            slips(observe);
        }
        List<Verdict<I>> verdicts = attempts.inOrder(cases);
        GrowthVerdict growth = GrowthVerdict.of(bound, firstSize, verdicts);
        if (!growth.isWrong() && growth.passes()) {
            return;
        }
        endIfOnlyTheVerdictMatters();
        if (growth.isWrong()) {
            throw report(new Minimiser<>(attempts).smallest(verdicts), null);
        }
        String hint = Likeness.hint(new Behaviour(List.of(), growth.excessSlope()), slips(observe))
                .orElse(null);
        throw hearing.explainer().tooSteep(busiest(verdicts.get(0)).getName(), bound, firstSize, growth, hint);
    }

    /** Whether a claim that did not fail has cases that only the reference could judge. */
    boolean leftUndecided() {
        return attempts.leftUndecided();
    }

    /** The student has already failed by now, so a broken slip costs only the hint. */
    private List<KnownSlip> slips(Function<Attempts<I>, Behaviour> observe) {
        try {
            return hearing.bench()
                    .teacher()
                    .slips(key, (endpoint, target) -> observe.apply(attempts.on(endpoint, target)));
        } catch (PackFault brokenSlip) {
            return List.of();
        }
    }

    private void endIfOnlyTheVerdictMatters() {
        if (hearing.purpose() == Hearing.Purpose.VERDICT) {
            hearing.stops().noteFailure();
            throw new Finding(null, "", "", null, null, null, List.of());
        }
    }

    private Finding report(Fault fault, @Nullable String hint) {
        Method method = methodOf(fault.culprit().call());
        hearing.stops().note(method, fault);
        return hearing.explainer().failure(method.getName(), fault, hint);
    }

    /** The method that a case of many calls uses most; its first call may only make an object. */
    private Method busiest(Verdict<I> verdict) {
        List<Method> methods =
                verdict.rehearsed().calls().stream().map(this::methodOf).toList();
        return methods.stream()
                .distinct()
                .max(Comparator.<Method, Boolean>comparing(method -> method.getDeclaringClass()
                                != hearing.bench().exercise().api())
                        .thenComparingInt(method -> Collections.frequency(methods, method)))
                .orElseThrow();
    }

    private Method methodOf(Call call) {
        return hearing.bench().operations().of(call.bytes()).method();
    }
}
