package bitgrade.exercises.optimaltree;

import static bitgrade.exercises.optimaltree.OptimalTreeInputs.lettersOf;
import static bitgrade.exercises.optimaltree.OptimalTreeInputs.sorted;
import static bitgrade.exercises.optimaltree.OptimalTreeInputs.withAnySymbols;
import static bitgrade.exercises.trees.Weights.counts;

import bitgrade.api.Count;
import bitgrade.api.OptimalTree;
import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.trees.Symbols;
import bitgrade.exercises.trees.TreeJudge;
import bitgrade.exercises.trees.Weights;
import java.util.List;
import java.util.function.BiConsumer;

/** The checks of {@code optimal-tree}. */
public class OptimalTreeChecks {
    private static final int MAX = Integer.MAX_VALUE;
    private static final int HALF = 1 << 30;

    @Example
    void costsWhatTheExamplesSay(Trial<OptimalTree> trial) {
        trial.forAll(Cases.of(counts(1, 2, 4, 8, 16), lettersOf("BACADAEAFABBAAAGAH"), lettersOf("beautemonbeausouci")))
                .holds(leastCost(trial));
    }

    @Property(weight = 4.5)
    void noTreeCostsLess(Trial<OptimalTree> trial) {
        trial.forAll(Cases.<List<Count>>of()
                        .smallest(OptimalTreeInputs::smallest)
                        // The first four beat the most even cut at the root.
                        .edges(() -> List.of(
                                counts(5, 6, 6, 7, 15),
                                counts(15, 16, 17, 17, 35),
                                counts(2, 2, 2, 2, 5),
                                counts(4, 5, 6, 7, 14),
                                counts(1, 1, 2, 2, 4, 4, 8),
                                counts(200, 200, 200, 400, 400),
                                Weights.counts(new int[] {Symbols.MAX, 65_536, 0, 256}, new int[] {1, 2, 4, 8})))
                        .random(70, c -> withAnySymbols(c, Weights.small(c, 1, 9, 1)))
                        .large(34, OptimalTreeInputs::fibonacci)
                        .large(1_000, n -> sorted(Weights.scattered(n, 1, 500))))
                .holds(leastCost(trial));
    }

    @Property(weight = 2)
    void staysExactWithHugeCounts(Trial<OptimalTree> trial) {
        trial.forAll(Cases.of(
                                counts(MAX, MAX, MAX, MAX),
                                counts(HALF - 2, HALF - 1, MAX - 1, MAX),
                                counts(HALF - 1, HALF, MAX - 2, MAX - 1),
                                counts(1, 1, MAX, MAX))
                        .random(50, c -> withAnySymbols(c, Weights.huge(c, 1, 9)))
                        .large(46, OptimalTreeInputs::fibonacci)
                        .large(300, n -> sorted(Weights.scattered(n, HALF, MAX))))
                .holds(leastCost(trial));
    }

    @Property(weight = 0.5)
    void rejectsAnEmptyList(Trial<OptimalTree> trial) {
        trial.forAll(Cases.of(counts(3), counts(), List.of(new Count(1_000, 1))))
                .agreesOrRejects(OptimalTree::optimal);
    }

    @Growth
    void takesAtMostNLogN(Trial<OptimalTree> trial) {
        trial.growing(Bound.N_LOG_N, 512, 8192, OptimalTreeInputs::rising).holds(leastCost(trial));
        trial.growing(Bound.N_LOG_N, 256, 4096, n -> sorted(Weights.scattered(n, 1, 1)))
                .holds(leastCost(trial));
    }

    private static BiConsumer<OptimalTree, List<Count>> leastCost(Trial<OptimalTree> trial) {
        return (solution, counts) -> TreeJudge.requireLeastCost(
                solution.optimal(counts), trial.reference().optimal(counts), counts);
    }
}
