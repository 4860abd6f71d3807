package bitgrade.harness.engine.diagnosis;

import bitgrade.harness.engine.diagnosis.rewrite.ObservedClasses;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Observation;
import bitgrade.worker.wire.ObserverCommand;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the cases of an exercise on the observed form of the student's classes. */
final class Observations {
    private static final long EFFORT = 16_000_000;
    private static final long STEPS_FOR_THE_SMALLEST = 8_000_000;
    private static final long STEPS_FOR_A_RUNAWAY = 100_000;
    private static final int TIMES_THE_MODEL = 100;
    private static final int MOST_SYMPTOMS = 6;
    private static final int MOST_FAILING = 24;
    private static final int MOST_PASSING = 48;

    private final ObservedWorker worker;
    private final List<Reply.Frame> lines;
    private final Map<Reply.Frame, String> unused;

    private final List<Symptom> symptoms = new ArrayList<>();
    private final Spectrum spectrum = new Spectrum(new ArrayList<>(), new ArrayList<>());

    /** Each group of checks has its lead first. */
    Observations(StudentProgram program, List<List<CheckResult>> groups, CaseLog log) {
        ObservedClasses observed = new ObservedClasses(program.classes());
        this.lines = observed.lines();
        this.unused = observed.unused();

        this.worker = new ObservedWorker(program.loader().apply(observed.files()), program.stepsToStart(), EFFORT);
        groups.stream()
                .limit(MOST_SYMPTOMS)
                .takeWhile(group -> worker.effortLeft() > 0)
                .forEach(group -> observe(group, log));
        coverOthers(groups, log);
    }

    List<Reply.Frame> lines() {
        return lines;
    }

    Map<Reply.Frame, String> unused() {
        return unused;
    }

    List<Symptom> symptoms() {
        return symptoms;
    }

    Spectrum spectrum() {
        return spectrum;
    }

    /** Only a failure that shows again as it did is diagnosed. */
    private void observe(List<CheckResult> group, CaseLog log) {
        CheckResult lead = group.get(0);
        FailedCases cases = log.failuresOf(lead.id()).orElseThrow();
        boolean runsAway = Symptom.runsAway(lead);
        long budget = runsAway ? budgetOf(cases.smallest()) : STEPS_FOR_THE_SMALLEST;
        cover(cases.smallest(), false, budget)
                .filter(smallest -> runsAway || smallest.steps() > 0)
                .ifPresent(smallest -> {
                    List<Call> calls = cases.calls();
                    Observation call = trace(cases.target(), calls, budget);
                    Observation alone = lead.cause() == Cause.EARLIER_CALLS
                            ? trace(cases.target(), calls.subList(calls.size() - 1, calls.size()), budget)
                            : call;
                    symptoms.add(new Symptom(
                            lead,
                            group.stream().map(CheckResult::id).toList(),
                            call,
                            alone,
                            smallest,
                            new ArrayList<>()));
                    spectrum.failing().add(smallest);
                });
    }

    /** Failing and passing cases in turn, so that both are there when the effort runs out. */
    private void coverOthers(List<List<CheckResult>> groups, CaseLog log) {
        long usual = 4
                * symptoms.stream()
                        .mapToLong(symptom -> symptom.smallest().steps())
                        .min()
                        .orElse(0);
        List<List<Runnable>> failing = new ArrayList<>();
        for (CheckResult check : groups.stream().flatMap(List::stream).toList()) {
            FailedCases cases = log.failuresOf(check.id()).orElseThrow();
            Optional<Symptom> led = symptoms.stream()
                    .filter(symptom -> symptom.lead().equals(check))
                    .findFirst();
            failing.add(Stream.concat(
                            led.isPresent() ? Stream.of() : Stream.of(cases.smallest()), cases.others().stream())
                    .<Runnable>map(rerun ->
                            () -> cover(rerun, false, budgetOf(rerun) + usual).ifPresent(covered -> {
                                spectrum.failing().add(covered);
                                led.ifPresent(symptom -> symptom.others().add(covered));
                            }))
                    .toList());
        }
        List<Runnable> passing = log.passing().stream()
                .limit(MOST_PASSING)
                .<Runnable>map(rerun ->
                        () -> cover(rerun, true, budgetOf(rerun) + usual).ifPresent(spectrum.passing()::add))
                .toList();
        CaseLog.inTurn(List.of(
                        passing,
                        CaseLog.inTurn(failing).stream().limit(MOST_FAILING).toList()))
                .stream()
                .takeWhile(work -> worker.effortLeft() > 0 && !symptoms.isEmpty())
                .forEach(Runnable::run);
    }

    private static long budgetOf(Rerun rerun) {
        return Math.min(STEPS_FOR_THE_SMALLEST, STEPS_FOR_A_RUNAWAY + TIMES_THE_MODEL * rerun.modelSteps());
    }

    private Optional<CoveredCase> cover(Rerun rerun, boolean passed, long budget) {
        ObservedWorker.Attempt attempt = worker.attempt(
                rerun, new ObserverCommand(ObserverCommand.Mode.COVER, ObserverCommand.NO_CHANGE), budget);
        if (attempt.passes() != passed) {
            return Optional.empty();
        }
        Observation seen = worker.report(lines.size());
        Set<Reply.Frame> run =
                seen.lines().stream().mapToObj(lines::get).collect(Collectors.toCollection(LinkedHashSet::new));
        return run.isEmpty()
                ? Optional.empty()
                : Optional.of(new CoveredCase(rerun, run, seen.traps(), attempt.stopped() ? 0 : attempt.steps()));
    }

    private Observation trace(CallTarget target, List<Call> calls, long budget) {
        boolean reached = worker.attempt(
                        endpoint -> endpoint.run(target, calls).size() == calls.size(),
                        new ObserverCommand(ObserverCommand.Mode.TRACE, ObserverCommand.NO_CHANGE),
                        budget)
                .passes();
        return reached ? worker.report(lines.size()) : Observation.NONE;
    }
}
