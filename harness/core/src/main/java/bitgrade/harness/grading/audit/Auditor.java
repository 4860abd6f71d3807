package bitgrade.harness.grading.audit;

import bitgrade.harness.engine.Engine;
import bitgrade.harness.engine.MutationTrial;
import bitgrade.harness.engine.mutation.Mutant;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.audit.AuditFindings;
import bitgrade.harness.sandbox.walls.WorkerLauncher;
import bitgrade.harness.support.concurrent.LargeStackThreads;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Grades small changes to each model solution, and tells which no check catches. */
public final class Auditor implements AutoCloseable {
    /** The model solution is graded under the assignment's seed and this many after it, less one. */
    public static final int SEEDS = 5;

    private final WorkerLauncher launcher = WorkerLauncher.withoutSandbox();
    private final Map<String, MutationTrial> trials = new LinkedHashMap<>();
    private final long seed;

    /** Makes the mutants, so that the work can be counted before it starts. */
    public Auditor(Engine engine, Assignment assignment) {
        this.seed = assignment.seed();
        assignment.tasks().forEach(task -> trials.put(task.id(), engine.audit(assignment, task, launcher)));
    }

    public int mutants() {
        return trials.values().stream()
                .mapToInt(trial -> trial.mutants().size())
                .sum();
    }

    /** Audits so many exercises at once, and runs {@code progress} after each mutant. */
    public List<AuditFindings> run(int jobs, Runnable progress) {
        return LargeStackThreads.map(List.copyOf(trials.entrySet()), jobs, each -> {
            try (MutationTrial trial = each.getValue()) {
                return audit(each.getKey(), trial, progress);
            }
        });
    }

    private AuditFindings audit(String exercise, MutationTrial trial, Runnable progress) {
        Map<String, String> reasons = trial.survivorReasons();
        List<String> faults = IntStream.range(0, SEEDS)
                .mapToObj(i -> seed + i)
                .flatMap(under -> trial.modelFaults(under).stream().map(fault -> "seed " + under + ", " + fault))
                .toList();
        if (!faults.isEmpty()) {
            trial.mutants().forEach(untried -> progress.run());
            return new AuditFindings(exercise, faults, List.of(), List.of());
        }
        List<AuditFindings.MutantResult> mutants = new ArrayList<>();
        for (Mutant mutant : trial.mutants()) {
            mutants.add(new AuditFindings.MutantResult(
                    mutant.name(),
                    mutant.place(),
                    mutant.change(),
                    trial.inGrading(mutant),
                    trial.inKit(mutant),
                    reasons.get(mutant.name())));
            progress.run();
        }
        List<String> stale = reasons.keySet().stream()
                .filter(name -> mutants.stream()
                        .noneMatch(mutant -> mutant.explained() && mutant.name().equals(name)))
                .toList();
        return new AuditFindings(exercise, List.of(), mutants, stale);
    }

    @Override
    public void close() {
        launcher.close();
    }
}
