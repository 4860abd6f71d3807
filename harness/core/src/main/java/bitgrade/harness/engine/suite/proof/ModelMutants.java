package bitgrade.harness.engine.suite.proof;

import bitgrade.harness.engine.MutationTrial;
import bitgrade.harness.engine.mutation.Mutant;
import bitgrade.harness.engine.mutation.PitMutants;
import bitgrade.harness.engine.mutation.SurvivorFile;
import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.engine.suite.link.SuiteLinker;
import bitgrade.harness.engine.suite.link.SuiteWorker;
import bitgrade.harness.model.audit.AuditFindings.Verdict;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.harness.support.classfile.ClassFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries the mutants of some classes of a model solution on all the suite's tests that an assignment counts. */
public final class ModelMutants implements MutationTrial {
    private final SuiteProof proof;
    private final List<ProvenTest> graded;
    private final List<ProvenTest> inKit;
    private final long seed;
    private final SuiteLinker linker;
    private final SuiteWorker worker;
    private final List<Mutant> mutants;
    private final Map<String, Optional<ProvenTest>> caughtBy = new HashMap<>();

    /** The tests of a kit come first among those that are graded. */
    public ModelMutants(
            SuiteProof proof,
            Set<String> mutated,
            List<ProvenTest> graded,
            List<ProvenTest> inKit,
            long seed,
            SuiteLinker linker) {
        this.proof = proof;
        this.graded = Stream.concat(inKit.stream(), graded.stream()).distinct().toList();
        this.inKit = inKit;
        this.seed = seed;
        this.linker = linker;
        this.worker = linker.worker();
        Map<String, byte[]> known = new HashMap<>(proof.suite().course().provided());
        known.putAll(proof.build().model());
        Map<String, byte[]> changed = new TreeMap<>(proof.build().model());
        changed.keySet().removeIf(name -> !mutated.contains(BinaryNames.topLevel(name)));
        this.mutants = PitMutants.of(
                changed,
                name -> known.getOrDefault(name, ClassFiles.read(ModelMutants.class.getClassLoader(), name)),
                true);
    }

    @Override
    public List<Mutant> mutants() {
        return mutants;
    }

    @Override
    public Map<String, String> survivorReasons() {
        Map<String, String> reasons =
                SurvivorFile.parse("survivors.txt", proof.build().project().note("survivors.txt"));
        // The one file serves all the exercises.
        Set<String> classes = mutants.stream()
                .map(mutant -> mutant.name().replaceFirst("\\..*", ""))
                .collect(Collectors.toSet());
        reasons.keySet().removeIf(name -> !classes.contains(name.replaceFirst("\\..*", "")));
        return reasons;
    }

    @Override
    public List<String> modelFaults(long other) {
        load(Map.of());
        return graded.stream()
                .filter(test -> proof.byChance().contains(test.uniqueId()))
                .flatMap(test -> new ModelFaults(proof.suite())
                                .in(test, worker.run(test.id(), test.call(other)))
                                .map(fault -> test.id() + ": " + fault)
                                .stream())
                .toList();
    }

    @Override
    public Verdict inGrading(Mutant mutant) {
        return firstFailure(mutant).isPresent() ? Verdict.FAILED : Verdict.PASSED;
    }

    @Override
    public Verdict inKit(Mutant mutant) {
        if (firstFailure(mutant).filter(inKit::contains).isPresent()) {
            return Verdict.FAILED;
        }
        return inKit.size() < graded.size() ? Verdict.UNDECIDED : Verdict.PASSED;
    }

    @Override
    public void close() {
        worker.close();
    }

    private Optional<ProvenTest> firstFailure(Mutant mutant) {
        return caughtBy.computeIfAbsent(mutant.name(), name -> {
            load(mutant.classes());
            return graded.stream()
                    .filter(test -> !SuiteWorker.passes(worker.run(test.id(), test.call(seed)), test.changedFiles()))
                    .findFirst();
        });
    }

    private void load(Map<String, byte[]> changed) {
        Map<String, byte[]> solution = new TreeMap<>(proof.build().model());
        solution.putAll(changed);
        worker.endpoint()
                .load(linker.link(solution, proof.build().tests(), proof.suite().permits()));
    }
}
