package bitgrade.harness.engine.differential.audit;

import bitgrade.harness.compile.solution.SolutionLookup;
import bitgrade.harness.engine.MutationTrial;
import bitgrade.harness.engine.differential.cases.CaseKind;
import bitgrade.harness.engine.differential.checks.ExerciseJudge;
import bitgrade.harness.engine.differential.checks.Recorder;
import bitgrade.harness.engine.differential.exercise.JudgedMutants;
import bitgrade.harness.engine.differential.exercise.ProvidedCode;
import bitgrade.harness.engine.differential.oracle.Oracle;
import bitgrade.harness.engine.differential.oracle.RecordedOracle;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.engine.differential.rubric.DeclaredExercise;
import bitgrade.harness.engine.differential.search.faults.ArgumentFault;
import bitgrade.harness.engine.differential.search.faults.FaultFinder;
import bitgrade.harness.engine.mutation.Mutant;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.audit.AuditFindings.Verdict;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.sandbox.WorkerEndpoint;
import bitgrade.harness.sandbox.instrument.ClassRenamer;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.concurrent.LargeStackThreads;
import bitgrade.harness.support.concurrent.Lazy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries the mutants of a reference, all in one worker, on the grader's cases and on a kit's recording. */
public final class ReferenceMutants implements MutationTrial {
    private final DeclaredExercise exercise;
    private final Assignment.Task task;
    private final long seed;
    private final List<Mutant> mutants;
    private final Lazy<Map<Mutant, ArgumentFault>> faults = new Lazy<>(() -> LargeStackThreads.call(this::findFaults));
    private final Instrumenter instrumenter;
    private final WorkerEndpoint worker;
    private @Nullable ExerciseJudge grading;
    private @Nullable ExerciseJudge kit;

    public ReferenceMutants(
            DeclaredExercise exercise, Assignment.Task task, long seed, ProvidedCode api, WorkerLauncher launcher) {
        this.exercise = exercise;
        this.task = task;
        this.seed = seed;
        this.mutants = JudgedMutants.of(exercise.declaration(), api.all().keySet());
        this.instrumenter = api.instrumenter(Set.copyOf(exercise.declaration().barred()));
        this.worker = new WorkerEndpoint(launcher);
    }

    @Override
    public List<Mutant> mutants() {
        return Stream.concat(mutants.stream(), faults.get().keySet().stream()).toList();
    }

    @Override
    public Map<String, String> survivorReasons() {
        return SurvivorReasons.of(exercise.declaration());
    }

    @Override
    public List<String> modelFaults(long other) {
        SolutionLookup reference =
                new SolutionLookup.Found(exercise.declaration().reference().getName());
        return (other == seed ? grading() : liveJudge(other))
                .judge(reference, new ExerciseJudge.Candidate(worker())).checks().stream()
                        .filter(check -> check.status() != CheckResult.Status.PASSED)
                        .map(check -> check.id() + ": " + check.message())
                        .toList();
    }

    @Override
    public Verdict inGrading(Mutant mutant) {
        return verdict(grading(), mutant);
    }

    @Override
    public Verdict inKit(Mutant mutant) {
        if (kit == null) {
            long practice = Assignment.DEFAULT_PRACTICE_SEED;
            Oracle recorded = new RecordedOracle(Recorder.record(exercise, task, practice, instrumenter));
            kit = new ExerciseJudge(exercise, task, recorded, practice, Locale.ENGLISH);
        }
        return verdict(kit, mutant);
    }

    private Verdict verdict(ExerciseJudge judge, Mutant mutant) {
        String reference = exercise.declaration().reference().getName();
        ArgumentFault fault = faults.get().get(mutant);
        return fault == null
                ? judge.verdict(packageOf(mutant) + reference, worker())
                : judge.verdict(reference, fault.in(worker(), judge.cache().operations()));
    }

    /** They are chosen by the cases that do not depend on the seed. */
    private Map<Mutant, ArgumentFault> findFaults() {
        Class<?> reference = exercise.declaration().reference();
        ExerciseJudge judge = liveJudge(seed);
        judge.passedBy(
                reference.getName(),
                ReferenceOracle.forGrading(exercise.declaration(), instrumenter).run(reference));
        List<List<byte[]>> cases = new TreeMap<>(judge.cache().scripts())
                .values().stream()
                        .flatMap(List::stream)
                        .filter(script -> script.kind() != CaseKind.FRESH)
                        .map(script -> script.exchanges().stream()
                                .map(exchange -> exchange.call().bytes())
                                .toList())
                        .toList();
        Map<Mutant, ArgumentFault> found = new LinkedHashMap<>();
        FaultFinder.faultsOf(exercise.declaration(), cases)
                .forEach(fault -> found.put(
                        new Mutant(fault.name(), reference.getSimpleName() + ".java", fault.change(), Map.of()),
                        fault));
        return found;
    }

    /** Also lets go of the cases, as the audits of other exercises need the memory. */
    @Override
    public void close() {
        worker.close();
        grading = null;
        kit = null;
    }

    private ExerciseJudge grading() {
        if (grading == null) {
            grading = liveJudge(seed);
        }
        return grading;
    }

    private ExerciseJudge liveJudge(long under) {
        return new ExerciseJudge(
                exercise,
                task,
                ReferenceOracle.forGrading(exercise.declaration(), instrumenter),
                under,
                Locale.ENGLISH);
    }

    /** Each mutant's classes are in a package of their own, so that one worker can hold them all. */
    private String packageOf(Mutant mutant) {
        return "mutant" + mutants.indexOf(mutant) + ".";
    }

    private WorkerEndpoint worker() {
        if (!worker.isLoaded()) {
            Map<String, byte[]> classes = new TreeMap<>(
                    ClassFiles.closure(List.of(exercise.declaration().reference())));
            mutants.forEach(mutant -> classes.putAll(ClassRenamer.rename(
                    mutant.classes(),
                    name -> mutant.classes().containsKey(name) ? packageOf(mutant) + name : name,
                    false)));
            worker.load(instrumenter.instrument(classes, true));
        }
        return worker;
    }
}
