package bitgrade.harness.engine.differential.shrink;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Gen;
import bitgrade.harness.engine.differential.cases.Case;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.CaseRunner;
import bitgrade.harness.engine.differential.execution.CaseRunner.CaseOutcome;
import bitgrade.harness.engine.differential.execution.PackFault;
import bitgrade.harness.engine.differential.execution.RehearsedCase;
import bitgrade.harness.model.result.Cause;
import bitgrade.worker.wire.Call;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the failed cases of a claim into the smallest call that fails by itself, or after as few others as it needs. */
public final class FailureMinimiser<I> {
    /** Effort is counted in attempts and steps, never in time, so that the same call is shown on any machine. */
    private static final long EFFORT = 400;

    private static final long EFFORT_OF_A_STOP = 100;
    private static final int BYTES_WORTH_A_STOP = 24;
    private static final long STEPS_PER_EFFORT = 250_000;
    private static final int FURTHER_DRAWS = 150;

    private final CaseRunner<I> attempts;
    private final List<RehearsedCase<I>> cases;
    private long effortLeft = EFFORT;

    /** The generators of the cases make the smaller inputs, which are therefore valid. */
    public FailureMinimiser(CaseRunner<I> attempts, List<RehearsedCase<I>> cases) {
        this.cases = cases;
        this.attempts = attempts;
    }

    /** The verdicts are those of one batch, in order, and at least one is a failure. */
    public CaseFailure smallest(List<CaseOutcome<I>> verdicts) {
        Comparator<CaseOutcome<I>> bySize =
                Comparator.comparingInt(verdict -> verdict.rehearsed().size());
        List<CaseOutcome<I>> failed =
                verdicts.stream().filter(verdict -> verdict.fault() != null).toList();
        // A changed argument is charged only once, so it must not hide a wrong answer.
        List<CaseOutcome<I>> grave = failed.stream()
                .filter(verdict -> faultOf(verdict).cause() != Cause.CHANGED_ARGUMENT)
                .toList();
        List<CaseOutcome<I>> ranked =
                (grave.isEmpty() ? failed : grave).stream().sorted(bySize).toList();
        CaseOutcome<I> smallest = ranked.get(0);
        boolean smallEnough = faultOf(smallest).isStop()
                && smallest.equals(verdicts.get(0))
                && smallest.rehearsed().size() <= BYTES_WORTH_A_STOP;
        if (smallEnough) {
            return standalone(faultOf(smallest));
        }
        if (faultOf(smallest).isBackstop()) {
            return faultOf(smallest).after(List.of());
        }
        CaseOutcome<I> alone =
                smallest.equals(verdicts.get(0)) ? smallest : spend(attempts.alone(smallest.rehearsed()));
        if (alone.fault() == null) {
            return withEarlierCalls(verdicts, failed.get(0));
        }
        CaseOutcome<I> best = alone.rehearsed().source().isAmongSmallest() || !attempts.canTryAnything()
                ? alone
                : ranked.stream()
                        .filter(verdict -> verdict.rehearsed().source().group() instanceof Cases.Drawn)
                        .findFirst()
                        .or(() -> faultOf(alone).isStop() ? Optional.empty() : drawFailure())
                        .map(drawn -> shrink(drawn).orElse(drawn))
                        .filter(shrunk -> bySize.compare(shrunk, alone) <= 0)
                        .orElse(alone);
        return standalone(faultOf(attempts.canTryAnything() ? simplified(best) : best));
    }

    /** A listed input cannot be shrunk, as only a generator knows what is valid. So the generators are asked for one that fails too. */
    private Optional<CaseOutcome<I>> drawFailure() {
        List<Cases.Drawn<I>> generators = cases.stream()
                .map(each -> each.source().group())
                .distinct()
                .flatMap(group -> group instanceof Cases.Drawn<I> drawn ? Stream.of(drawn) : Stream.empty())
                .toList();
        try {
            return IntStream.range(0, generators.isEmpty() ? 0 : FURTHER_DRAWS)
                    .takeWhile(i -> effortLeft > EFFORT / 2)
                    .mapToObj(i -> tryAlone(PackFault.blamedFor(
                            () -> Case.another(generators.get(i % generators.size()), i, (1 + i % 10) / 10.0))))
                    .flatMap(Optional::stream)
                    .filter(verdict -> faultOf(verdict).cause() != Cause.CHANGED_ARGUMENT)
                    .findFirst();
        } catch (PackFault brokenGenerator) {
            return Optional.empty();
        }
    }

    /** For inputs that know their own simpler forms. */
    private CaseOutcome<I> simplified(CaseOutcome<I> start) {
        Set<List<ByteBuffer>> tried = new HashSet<>(Set.of(keyOf(start.rehearsed())));
        CaseOutcome<I> best = start;
        while (true) {
            Case<I> source = best.rehearsed().source();
            Optional<CaseOutcome<I>> simpler = attempts.body()
                    .simplerThan(source.input())
                    .takeWhile(input -> effortLeft > 0)
                    .map(input -> attempts.rehearse(new Case<>(input, source.group())))
                    .filter(candidate -> tried.add(keyOf(candidate)))
                    .map(candidate -> spend(attempts.alone(candidate)))
                    .filter(verdict -> verdict.failure()
                            .filter(fault -> !fault.isStop() || faultOf(start).isStop())
                            .filter(fault -> fault.cause() != Cause.CHANGED_ARGUMENT
                                    || faultOf(start).cause() == Cause.CHANGED_ARGUMENT)
                            .isPresent())
                    .findFirst();
            if (simpler.isEmpty()) {
                return best;
            }
            best = simpler.get();
        }
    }

    private static List<ByteBuffer> keyOf(RehearsedCase<?> rehearsed) {
        return rehearsed.calls().stream()
                .map(call -> ByteBuffer.wrap(call.bytes()))
                .toList();
    }

    /** Drops the earlier calls of the same case, unless the one at fault needs them. */
    public CaseFailure standalone(CaseFailure fault) {
        return fault.earlier().isEmpty() || fault.isBackstop() || attempts.repeatsByItself(fault.culprit())
                ? fault.after(List.of())
                : fault;
    }

    private Optional<CaseOutcome<I>> shrink(CaseOutcome<I> start) {
        Case<I> source = start.rehearsed().source();
        boolean argumentsOnly = faultOf(start).cause() == Cause.CHANGED_ARGUMENT;
        List<CaseOutcome<I>> accepted = new ArrayList<>();
        Gen<? extends I> gen = ((Cases.Drawn<I>) source.group()).gen();
        try {
            Shrinker.<I>shrink(
                    choices -> PackFault.blamedFor(() -> gen.draw(choices)),
                    source.choices(),
                    input -> tryAlone(new Case<>(input, source.group()))
                            .filter(verdict -> argumentsOnly || faultOf(verdict).cause() != Cause.CHANGED_ARGUMENT)
                            .map(accepted::add)
                            .isPresent(),
                    () -> effortLeft > 0);
        } catch (PackFault brokenGenerator) {
            effortLeft = 0;
        }
        return accepted.isEmpty() ? Optional.empty() : Optional.of(accepted.get(accepted.size() - 1));
    }

    /** The verdict, if it is a failure. */
    private Optional<CaseOutcome<I>> tryAlone(Case<I> candidate) {
        try {
            return Optional.of(spend(attempts.alone(attempts.rehearse(candidate))))
                    .filter(verdict -> verdict.fault() != null);
        } catch (PackFault invalidInput) {
            effortLeft--;
            return Optional.empty();
        }
    }

    private CaseFailure withEarlierCalls(List<CaseOutcome<I>> verdicts, CaseOutcome<I> first) {
        List<Call> earlier = verdicts.stream()
                .takeWhile(verdict -> verdict.fault() == null)
                .flatMap(verdict -> verdict.rehearsed().calls().stream())
                .toList();
        CaseFailure fault = faultOf(first);
        for (int cut = earlier.size(); cut > 0; cut /= 2) {
            for (int from = 0; from < earlier.size() && effortLeft > 0; ) {
                List<Call> fewer = new ArrayList<>(earlier);
                fewer.subList(from, Math.min(earlier.size(), from + cut)).clear();
                CaseFailure still =
                        spend(attempts.after(fewer, first.rehearsed())).fault();
                if (still == null) {
                    from += cut;
                } else {
                    earlier = fewer;
                    fault = still;
                }
            }
        }
        List<Call> needed = new ArrayList<>(earlier);
        needed.addAll(fault.earlier());
        return earlier.isEmpty() ? standalone(fault) : fault.after(needed);
    }

    private CaseOutcome<I> spend(CaseOutcome<I> verdict) {
        CaseFailure fault = verdict.fault();
        effortLeft -= fault != null && fault.isStop()
                ? fault.isBackstop() ? EFFORT : EFFORT_OF_A_STOP
                : 1 + verdict.steps() / STEPS_PER_EFFORT;
        return verdict;
    }

    private static CaseFailure faultOf(CaseOutcome<?> failed) {
        return failed.failure().orElseThrow();
    }
}
