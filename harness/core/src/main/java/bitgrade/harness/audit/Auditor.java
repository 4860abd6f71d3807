package bitgrade.harness.audit;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.compile.Lookup;
import bitgrade.harness.grader.DeepStacks;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.judge.Judge;
import bitgrade.harness.judge.Recorder;
import bitgrade.harness.kit.CheckerJar;
import bitgrade.harness.recording.RecordedPack;
import bitgrade.harness.recording.Recording;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.sandbox.Launcher;
import bitgrade.harness.sandbox.SandboxMode;
import bitgrade.harness.sandbox.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Audits exercises, from any number of threads. Mutants run in a worker, behind the limits and the allow-list. */
public final class Auditor implements AutoCloseable {
    /** The reference is graded under the assignment's seed and this many after it, less one. */
    public static final int SEEDS = 5;

    private final Map<String, byte[]> api;
    private final long seed;
    private final Launcher launcher = new Launcher(SandboxMode.OFF, notice -> {});

    /** An exercise with its mutants, so that the work can be counted before it starts. */
    public record Subject(Task task, List<Mutant> mutants) {}

    private record OneRecording(String name, List<Exercise> exercises, Recording only) implements RecordedPack {
        @Override
        public Recording recording(String exerciseId) {
            return only;
        }
    }

    public Auditor(Catalogue catalogue, long seed) {
        this.api = catalogue.apiClasses();
        this.seed = seed;
    }

    public Subject subject(Task task) {
        return new Subject(task, Mutants.of(task.exercise().reference(), api.keySet()));
    }

    /** Runs {@code progress} after each mutant. */
    public Findings audit(Subject subject, Runnable progress) {
        return DeepStacks.call(() -> run(subject, progress));
    }

    private Findings run(Subject subject, Runnable progress) {
        Task task = subject.task;
        Exercise exercise = task.exercise();
        Map<String, String> reasons = Explanations.of(exercise);
        Instrumenter instrumenter = new Instrumenter(api, Set.copyOf(exercise.barred()));
        Map<String, byte[]> classes = new TreeMap<>(ClassFiles.closure(List.of(exercise.reference())));
        subject.mutants.forEach(mutant -> classes.putAll(mutant.classes()));
        try (Worker worker = new Worker(launcher).load(instrumenter.instrument(classes, true))) {
            Judge grading = new Judge(instrumenter, seed, Locale.ENGLISH);
            List<String> faults = new ArrayList<>();
            for (int i = 0; i < SEEDS; i++) {
                faults.addAll(referenceFaults(
                        task, i == 0 ? grading : new Judge(instrumenter, seed + i, Locale.ENGLISH), seed + i, worker));
            }
            if (!faults.isEmpty()) {
                subject.mutants.forEach(untried -> progress.run());
                return new Findings(exercise.id(), faults, List.of(), List.of());
            }
            Recording recording = Recorder.record(task, CheckerJar.DEFAULT_PRACTICE_SEED, instrumenter);
            Judge kit = new Judge(
                    new OneRecording("audit", List.of(exercise), recording),
                    CheckerJar.DEFAULT_PRACTICE_SEED,
                    Locale.ENGLISH);
            List<Findings.Fate> fates = new ArrayList<>();
            for (Mutant mutant : subject.mutants) {
                fates.add(new Findings.Fate(
                        mutant.name(),
                        mutant.place(),
                        mutant.change(),
                        grading.verdict(task, mutant.solution(), worker),
                        kit.verdict(task, mutant.solution(), worker),
                        reasons.get(mutant.name())));
                progress.run();
            }
            List<String> stale = reasons.keySet().stream()
                    .filter(name -> fates.stream()
                            .noneMatch(fate -> fate.explained() && fate.name().equals(name)))
                    .toList();
            return new Findings(exercise.id(), List.of(), fates, stale);
        }
    }

    private static List<String> referenceFaults(Task task, Judge judge, long seed, Worker worker) {
        return judge
                .judge(task, new Lookup.Found(task.exercise().reference().getName()), new Judge.Candidate(worker))
                .checks()
                .stream()
                .filter(check -> check.status() != CheckResult.Status.PASSED)
                .map(check -> "seed " + seed + ", " + check.id() + ": " + check.message())
                .toList();
    }

    @Override
    public void close() {
        launcher.close();
    }
}
