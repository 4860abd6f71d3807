package bitgrade.harness.engine.differential.caution;

import bitgrade.authoring.Exercise;
import bitgrade.harness.engine.differential.checks.ExerciseJudge;
import bitgrade.harness.engine.differential.exercise.JudgedMutants;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.recording.CaseScript;
import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.engine.differential.rubric.Rubric;
import bitgrade.harness.engine.differential.search.play.ProbedReference;
import bitgrade.harness.engine.differential.values.CallNotation;
import bitgrade.harness.engine.differential.values.ValueNotation;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.sandbox.instrument.ProbeInserter;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.InstrumentedCode;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the checks of an exercise on its reference, and on solutions that deserve nothing. It needs a large stack. */
public final class ExerciseTrial {
    private static final double SHARE_FOR_NOTHING = 0.2;
    private static final int PLACES_SHOWN = 12;
    private static final int CASES_SHOWN = 5;
    private static final int CALLS_SHOWN = 6;

    private final DeclaredExercise exercise;
    private final Assignment.Task task;
    private final ExerciseJudge judge;
    private final ProbedReference reference;
    private final String referenceName;
    private final Map<String, String> faults;

    public ExerciseTrial(DeclaredExercise exercise, Assignment.Task task, long seed) {
        Exercise declaration = exercise.declaration();
        this.exercise = exercise;
        this.task = task;
        this.judge = new ExerciseJudge(
                exercise,
                task,
                ReferenceOracle.forGrading(
                        declaration, ProvidedCode.of(List.of(declaration)).instrumenter(Set.of())),
                seed,
                Locale.ENGLISH);
        this.reference = new ProbedReference(declaration);
        this.referenceName = declaration.reference().getName();
        this.faults = judge.faultsOf(referenceName, reference);
        walled(declaration)
                .map(endpoint -> judge.faultsOf(referenceName, endpoint))
                .ifPresent(more -> more.forEach(faults::putIfAbsent));
    }

    /** The reference under the allow-list, if that bars anything in it. */
    private static Optional<CallEndpoint> walled(Exercise exercise) {
        ProvidedCode provided = ProvidedCode.of(List.of(exercise));
        Instrumenter instrumenter = provided.instrumenter(Set.of());
        Map<String, byte[]> own = ProbedReference.ownClasses(exercise, provided);
        InstrumentedCode guarded = instrumenter.instrument(own, true);
        return Arrays.deepEquals(
                        guarded.classes().values().toArray(),
                        instrumenter.instrument(own, false).classes().values().toArray())
                ? Optional.empty()
                : Optional.of(new LocalEndpoint(guarded));
    }

    /** Each reason why a grade might look right and be wrong, with its cure. */
    public List<String> cautions() {
        Stream<String> broken = faults.entrySet().stream()
                .map(fault -> "the check " + fault.getKey() + " is broken, so it cannot tell right from wrong: "
                        + Excerpts.ends(fault.getValue()) + ". Mend it, or leave it out of the assignment.");
        Stream<String> remarks =
                exercise.hasAutomaticChecks() ? exercise.inputs(() -> {}).remarks().stream() : Stream.empty();
        return Stream.of(broken, idleScore().stream(), unreachedLines().stream(), remarks)
                .flatMap(each -> each)
                .map(caution -> task.id() + ": " + caution)
                .toList();
    }

    /** Some of the cases of each check, spread over all of them, by the check's id. */
    public Map<String, List<String>> samples() {
        CallNotation notation = new CallNotation(judge.cache().operations());
        Map<String, List<CaseScript>> scripts = new TreeMap<>(judge.cache().scripts());
        Map<String, List<String>> samples = new LinkedHashMap<>();
        for (CheckDescriptor check : task.checks()) {
            Rubric.Line line = exercise.rubric().lineOf(check);
            List<CaseScript> cases = scripts.entrySet().stream()
                    .filter(claim -> claim.getKey().startsWith(line.method().id() + "#"))
                    .flatMap(claim -> claim.getValue().stream())
                    .filter(script -> !line.isSplit() || script.kind().part() == line.part())
                    .toList();
            int shown = Math.min(CASES_SHOWN, cases.size());
            samples.put(
                    check.id(),
                    IntStream.range(0, shown)
                            .mapToObj(i -> cases.get(i * cases.size() / shown).exchanges())
                            .map(calls -> calls.stream()
                                            .limit(CALLS_SHOWN)
                                            .map(call -> Excerpts.ends(notation.brief(
                                                            call.call().bytes()))
                                                    + outcome(call))
                                            .collect(Collectors.joining("; "))
                                    + (calls.size() > CALLS_SHOWN ? "; …" : ""))
                            .distinct()
                            .toList());
        }
        return samples;
    }

    private String outcome(Exchange exchange) {
        Reply reply = exchange.reply();
        Operation operation = judge.cache().operations().of(exchange.call().bytes());
        if (reply.outcome() == CallOutcome.THREW) {
            return " → " + judge.cache().exceptions().classOf(reply).getSimpleName();
        }
        return reply.answer().length == 0 || operation.givesObjects()
                ? ""
                : " → "
                        + Excerpts.ends(ValueNotation.BRIEF.of(
                                operation.readAnswer(reply.answer()).value()));
    }

    /** Of the one that earns most. */
    private Optional<String> idleScore() {
        String caution = null;
        double most = SHARE_FOR_NOTHING * task.points();
        for (IdleSolution.Kind kind : IdleSolution.Kind.values()) {
            List<CheckDescriptor> passed = judge.passedBy(referenceName, new IdleSolution(kind, judge.cache()));
            double points =
                    Points.round(passed.stream().mapToDouble(task::pointsOf).sum());
            if (points > most) {
                most = points;
                caution = "a solution that " + kind.description + " earns " + Points.show(points, Locale.ENGLISH)
                        + " of " + Points.show(task.points(), Locale.ENGLISH) + " points, from "
                        + passed.stream().map(CheckDescriptor::id).collect(Collectors.joining(", "))
                        + ". Quote in the statement a call with another answer, write a check, or leave those out.";
            }
        }
        return Optional.ofNullable(caution);
    }

    private Optional<String> unreachedLines() {
        Set<String> unjudged = JudgedMutants.unjudgedPlaces(exercise.declaration());
        List<ProbeInserter.Site> lines = reference.unreached().stream()
                .filter(site -> !unjudged.contains(site.place()))
                .toList();
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        String places = lines.stream()
                .limit(PLACES_SHOWN)
                .collect(Collectors.groupingBy(
                        ProbeInserter.Site::file,
                        TreeMap::new,
                        Collectors.mapping(site -> String.valueOf(site.line()), Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(file -> file.getKey() + ":" + file.getValue())
                .collect(Collectors.joining(" and "));
        return Optional.of(
                "no check reaches " + places
                        + (lines.size() > PLACES_SHOWN ? " and " + (lines.size() - PLACES_SHOWN) + " more lines" : "")
                        + ", so a mistake there costs nothing. Quote in the statement a call that runs that code, or write a check.");
    }
}
