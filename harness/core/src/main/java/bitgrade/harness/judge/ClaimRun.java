package bitgrade.harness.judge;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.harness.cases.Case;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.hints.Behaviour;
import bitgrade.harness.hints.KnownSlip;
import bitgrade.harness.hints.Likeness;
import bitgrade.harness.judge.Attempts.Verdict;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Outcome;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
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
        List<Rehearsed<I>> small =
                cases.stream().filter(each -> !each.source().isLarge()).toList();
        List<Verdict<I>> verdicts = attempts.inOrder(small);
        Minimiser<I> minimiser = new Minimiser<>(attempts);
        if (verdicts.stream().anyMatch(verdict -> verdict.fault() != null)) {
            throw report(
                    minimiser.smallest(verdicts),
                    hint(Behaviours.of(verdicts, 0), slip -> Behaviours.of(slip.inOrder(small), 0)));
        }
        for (Rehearsed<I> each : cases) {
            Optional<Fault> fault = each.source().isLarge() ? new Ladder<>(attempts, each).judge() : Optional.empty();
            if (fault.isPresent()) {
                throw report(minimiser.standalone(fault.get()), null);
            }
        }
    }

    void onGrowth(Bound bound, int firstSize) {
        List<Verdict<I>> verdicts = attempts.inOrder(cases);
        GrowthVerdict growth = GrowthVerdict.of(bound, firstSize, verdicts);
        if (growth.isWrong()) {
            throw report(new Minimiser<>(attempts).smallest(verdicts), null);
        }
        if (!growth.passes()) {
            String hint = hint(
                    new Behaviour(List.of(), growth.excessSlope()),
                    slip -> new Behaviour(
                            List.of(),
                            GrowthVerdict.of(bound, firstSize, slip.inOrder(cases))
                                    .excessSlope()));
            throw hearing.explainer()
                    .tooSteep(methodOf(cases.get(0).calls().get(0)).getName(), bound, firstSize, growth, hint);
        }
    }

    /** The key of the hint, if the student behaves as one of the exercise's slips does when it is observed so. */
    private @Nullable String hint(Behaviour student, Function<Attempts<I>, Behaviour> observe) {
        List<KnownSlip> slips =
                hearing.bench().slips(key, (endpoint, target) -> observe.apply(attempts.on(endpoint, target)));
        return Likeness.hint(student, slips).orElse(null);
    }

    private Finding report(Fault fault, @Nullable String hint) {
        Method method = methodOf(fault.culprit().call());
        hearing.stops().note(method, fault);
        return hearing.explainer().failure(method.getName(), fault, hint);
    }

    private Method methodOf(Call call) {
        return hearing.bench().operations().of(call.bytes()).method();
    }
}
