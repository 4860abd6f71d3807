package bitgrade.harness.engine.differential.checks;

import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.harness.engine.diagnosis.FailedCases;
import bitgrade.harness.engine.differential.automatic.AutomaticBody;
import bitgrade.harness.engine.differential.cases.Case;
import bitgrade.harness.engine.differential.cases.CaseKind;
import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.CaseRunner;
import bitgrade.harness.engine.differential.execution.CaseRunner.CaseOutcome;
import bitgrade.harness.engine.differential.execution.CheckBody;
import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.execution.PackFault;
import bitgrade.harness.engine.differential.execution.RehearsedCase;
import bitgrade.harness.engine.differential.growth.GrowthVerdict;
import bitgrade.harness.engine.differential.hints.Behaviour;
import bitgrade.harness.engine.differential.hints.KnownSlip;
import bitgrade.harness.engine.differential.hints.SlipMatcher;
import bitgrade.harness.engine.differential.shrink.FailureMinimiser;
import bitgrade.harness.engine.differential.shrink.LargeCaseSearch;
import bitgrade.harness.engine.differential.values.CallNotation;
import bitgrade.harness.engine.differential.wording.CheckFailure;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.worker.wire.Call;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** One claim, tried on one student. It throws a {@link CheckFailure} unless the claim holds. */
final class ClaimRun<I> {
    /** Each costs a slow solution several stops. */
    private static final int MOST_EXCUSES = 3;

    private final JudgingContext judging;
    private final CheckProgress check;
    private final String key;
    private final List<RehearsedCase<I>> cases;
    private final CaseRunner<I> attempts;

    ClaimRun(
            JudgingContext judging,
            CheckProgress check,
            String key,
            Cases<I> source,
            CheckBody<I> body,
            boolean needsRejections) {
        this.judging = judging;
        this.check = check;
        this.key = key;
        if (judging.stops().hasFailed()) {
            throw unexplained();
        }
        ExerciseCache cache = judging.cache();
        this.cases = cache.cases(
                key,
                () -> check.vetted(RehearsedCase.allOf(source, check::tries, key, body, cache), body, needsRejections));
        List<Method> called = cases.stream()
                .flatMap(each -> each.calls().stream())
                .map(this::methodOf)
                .distinct()
                .toList();
        called.stream()
                .filter(judging.stops()::skips)
                .findFirst()
                .or(() -> cases.stream()
                        .flatMap(each -> each.calls().stream())
                        .findFirst()
                        .flatMap(new Runaways(judging)::stuckAgain))
                .ifPresent(method -> {
                    throw judging.explainer().skipped(CallNotation.nameOf(method));
                });
        this.attempts = new CaseRunner<>(
                cache, body, judging.endpoint(), judging.target(), judging.watchesArguments(check.method(), called));
    }

    void onAllCases() {
        List<RehearsedCase<I>> small =
                cases.stream().filter(each -> each.kind() != CaseKind.LARGE).toList();
        List<LargeCaseSearch<I>> searches = cases.stream()
                .filter(each -> each.kind() == CaseKind.LARGE)
                .map(each -> new LargeCaseSearch<>(attempts, each))
                .toList();
        Function<CaseRunner<I>, Behaviour> observe = slip -> BehaviourMarks.of(slip.inOrder(small), 0);
        if (judging.purpose() == JudgingContext.Purpose.RECORDING) {
            slips(observe);
            searches.forEach(LargeCaseSearch::rehearse);
            small.forEach(each -> each.script().forEach(judging.explainer()::rehearseFigures));
        }
        List<CaseOutcome<I>> verdicts = excusingSlowness(small);
        List<CaseOutcome<I>> counted = check.method().isAboutState() ? owedToState(verdicts) : verdicts;
        judging.log().passed(() -> CaseSamples.of(attempts, verdicts, true));
        FailureMinimiser<I> minimiser = new FailureMinimiser<>(attempts, small);
        if (counted.stream().anyMatch(verdict -> verdict.fault() != null)) {
            Part part = failsTypical(small, counted) ? Part.TYPICAL : check.partOf(CaseKind.EDGE);
            fail(part, () -> report(minimiser.smallest(counted), part, verdicts, slips(observe)));
        }
        Part large = check.partOf(CaseKind.LARGE);
        searches.stream()
                .takeWhile(search -> !check.hasFailed(large))
                .forEach(search -> search.judge()
                        .ifPresent(fault ->
                                fail(large, () -> report(minimiser.standalone(fault), large, List.of(), List.of()))));
    }

    /** If an edge ended the batch, the typical cases are still to be tried. */
    private boolean failsTypical(List<RehearsedCase<I>> small, List<CaseOutcome<I>> verdicts) {
        if (check.partOf(CaseKind.EDGE) == Part.TYPICAL
                || judging.purpose() == JudgingContext.Purpose.VERDICT
                || count(verdicts, CaseKind.TYPICAL) > 0) {
            return true;
        }
        List<RehearsedCase<I>> typical =
                small.stream().filter(each -> each.kind() != CaseKind.EDGE).toList();
        boolean complete = verdicts.get(verdicts.size() - 1).rehearsed().equals(small.get(small.size() - 1));
        List<CaseOutcome<I>> all = complete ? verdicts : excusingSlowness(typical);
        long fresh =
                typical.stream().filter(each -> each.kind() == CaseKind.FRESH).count();
        return count(all, CaseKind.TYPICAL) > 0 || count(all, CaseKind.FRESH) > Math.max(2, fresh / 2);
    }

    /** Of the failures. */
    private long count(List<CaseOutcome<I>> verdicts, CaseKind kind) {
        return verdicts.stream()
                .filter(verdict ->
                        verdict.fault() != null && verdict.rehearsed().kind() == kind)
                .count();
    }

    /** With each failure that is the same from fresh state made a pass. Without any right answer, there is nothing to earn. */
    private List<CaseOutcome<I>> owedToState(List<CaseOutcome<I>> verdicts) {
        List<CaseOutcome<I>> owed = verdicts.stream()
                .map(verdict -> verdict.fault() == null
                                || attempts.alone(verdict.rehearsed())
                                        .failure()
                                        .filter(alone -> alone.earlier().isEmpty()
                                                || alone.isStop()
                                                || attempts.repeatsByItself(alone.culprit()))
                                        .isEmpty()
                        ? verdict
                        : new CaseOutcome<>(verdict.rehearsed(), null, verdict.steps()))
                .toList();
        if (!verdicts.isEmpty()
                && verdicts.stream().allMatch(verdict -> verdict.fault() != null)
                && owed.stream().allMatch(verdict -> verdict.fault() == null)) {
            CaseFailure first = verdicts.get(0).failure().orElseThrow();
            fail(
                    Part.TYPICAL,
                    () -> judging.explainer()
                            .nothingToCompare(
                                    CallNotation.nameOf(methodOf(first.culprit().call())), first));
        }
        return owed;
    }

    /** A case that was found, not written, may be too large for a right solution. Those after it are no smaller. */
    private List<CaseOutcome<I>> excusingSlowness(List<RehearsedCase<I>> all) {
        List<RehearsedCase<I>> rest = all;
        for (int excuses = 0; excuses < MOST_EXCUSES; excuses++) {
            List<CaseOutcome<I>> verdicts = attempts.inOrder(rest);
            new Runaways(judging).noteAnswers(verdicts);
            if (!verdicts.stream()
                    .filter(verdict -> verdict.fault() != null)
                    .findFirst()
                    .map(this::isJustSlow)
                    .orElse(false)) {
                return verdicts;
            }
            rest = rest.subList(verdicts.size(), rest.size());
        }
        return List.of();
    }

    private boolean isJustSlow(CaseOutcome<I> verdict) {
        if (!(attempts.body() instanceof AutomaticBody)
                || !verdict.failure().orElseThrow().maybeJustSlow()) {
            return false;
        }
        I input = verdict.rehearsed().source().input();
        return attempts.body()
                .familyOf(input)
                .map(family -> new LargeCaseSearch<>(attempts, attempts.rehearse(new Case<>(input, family)))
                        .judge()
                        .isEmpty())
                .orElse(false);
    }

    void onGrowth(Bound bound, int firstSize) {
        Function<CaseRunner<I>, Behaviour> observe = slip -> new Behaviour(
                List.of(),
                GrowthVerdict.of(bound, firstSize, slip.inOrder(cases)).excessSlope());
        if (judging.purpose() == JudgingContext.Purpose.RECORDING) {
            slips(observe);
        }
        List<CaseOutcome<I>> verdicts = attempts.inOrder(cases);
        GrowthVerdict growth = GrowthVerdict.of(bound, firstSize, verdicts);
        if (cases.isEmpty() || (!growth.isWrong() && growth.passes())) {
            return;
        }
        fail(
                Part.TYPICAL,
                () -> growth.isWrong()
                        ? report(
                                new FailureMinimiser<>(attempts, List.of()).smallest(verdicts),
                                Part.TYPICAL,
                                List.of(),
                                List.of())
                        : judging.explainer()
                                .tooSteep(
                                        CallNotation.nameOf(busiest(verdicts.get(0))),
                                        bound,
                                        firstSize,
                                        growth,
                                        SlipMatcher.hint(new Behaviour(List.of(), growth.excessSlope()), slips(observe))
                                                .orElse(null)));
    }

    /** Whether a claim that did not fail has cases that only the reference could judge. */
    boolean leftUndecided() {
        return attempts.leftUndecided();
    }

    /** The student has already failed by now, so a broken slip costs only the hint. */
    private List<KnownSlip> slips(Function<CaseRunner<I>, Behaviour> observe) {
        try {
            return judging.cache()
                    .oracle()
                    .slips(key, (endpoint, target) -> observe.apply(attempts.on(endpoint, target)));
        } catch (PackFault brokenSlip) {
            return List.of();
        }
    }

    /** The failure is worked out only if someone will read it. */
    private void fail(Part part, Supplier<CheckFailure> failure) {
        if (judging.purpose() == JudgingContext.Purpose.VERDICT) {
            judging.stops().noteFailure();
            throw unexplained();
        }
        if (!check.hasFailed(part)) {
            check.fail(part, judging.purpose() == JudgingContext.Purpose.SCORE ? unexplained() : failure.get());
        }
    }

    private static CheckFailure unexplained() {
        return new CheckFailure(CheckVerdict.notRun());
    }

    private CheckFailure report(CaseFailure fault, Part part, List<CaseOutcome<I>> verdicts, List<KnownSlip> slips) {
        Method method = methodOf(fault.culprit().call());
        judging.stops().note(method, fault, part);
        String name = CallNotation.nameOf(method);
        CheckVerdict verdict = new ClaimHints<>(judging.cache(), attempts)
                .find(verdicts, slips, fault)
                .map(hinted -> judging.explainer().failure(name, fault, hinted.hint(), hinted.fault()))
                .orElseGet(() -> judging.explainer().failure(name, fault, null, fault));
        return new CheckFailure(
                verdict,
                new FailedCases(
                        judging.target(),
                        fault.calls(),
                        attempts.rerun(
                                judging.explainer().leaksState(fault) ? fault.earlier() : List.of(),
                                attempts.caseOf(fault)),
                        CaseSamples.of(attempts, verdicts, false)));
    }

    /** The method that a case of many calls uses most; its first call may only make an object. */
    private Method busiest(CaseOutcome<I> verdict) {
        List<Method> methods =
                verdict.rehearsed().calls().stream().map(this::methodOf).toList();
        return methods.stream()
                .distinct()
                .max(Comparator.<Method, Boolean>comparing(method -> method.getDeclaringClass()
                                != judging.cache().exercise().api())
                        .thenComparingInt(method -> Collections.frequency(methods, method)))
                .orElseThrow();
    }

    private Method methodOf(Call call) {
        return judging.cache().operations().of(call.bytes()).method();
    }
}
