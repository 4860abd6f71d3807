package bitgrade.exercises.shannonfano;

import static bitgrade.exercises.trees.Weights.counts;

import bitgrade.api.Count;
import bitgrade.api.ShannonFano;
import bitgrade.api.Tree;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.authoring.Wrong;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Symbols;
import bitgrade.exercises.trees.TreeJudge;
import bitgrade.exercises.trees.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The checks of {@code shannon-fano}. */
public class ShannonFanoChecks {
    private static final int MAX = Integer.MAX_VALUE;
    private static final int HALF = 1 << 30;

    @Example
    void cutsTheExamples(Trial<ShannonFano> trial) {
        trial.forAll(Cases.of(counts(15, 7, 6, 6, 5), counts(1, 1, 1), counts(4)))
                .holds(ShannonFanoChecks::judge);
    }

    @Property(weight = 7)
    void eachCutIsTheMostEven(Trial<ShannonFano> trial) {
        trial.forAll(Cases.<List<Count>>of()
                        .smallest(() -> Weights.all(5, 1, 3).stream()
                                .map(q -> counts(falling(q)))
                                .distinct()
                                .toList())
                        .edges(() -> List.of(
                                counts(16, 8, 4, 2, 1, 1),
                                counts(100, 1, 1, 1),
                                counts(5, 4, 3, 2, 1),
                                counts(400, 200, 200, 200, 200),
                                counts(new int[] {Symbols.MAX, 65_536, 0, 256}, new int[] {8, 4, 2, 1})))
                        .random(60, c -> withAnySymbols(c, Weights.small(c, 1, 10, 1)))
                        .large(
                                30,
                                n -> counts(falling(
                                        IntStream.range(0, n).map(i -> 1 << i).toArray())))
                        .large(1_000, n -> counts(falling(Weights.scattered(n, 1, 500)))))
                .holds(ShannonFanoChecks::judge);
    }

    @Property(weight = 2)
    void staysExactWithHugeCounts(Trial<ShannonFano> trial) {
        trial.forAll(Cases.of(
                                counts(MAX, MAX, MAX, MAX),
                                counts(MAX, MAX, 1, 1),
                                counts(MAX, MAX - 1, HALF, HALF - 2),
                                counts(MAX - 1, MAX - 1, HALF, HALF - 1),
                                counts(MAX, MAX, MAX - 1, 2),
                                counts(MAX, MAX - 1, MAX - 2, 1))
                        .random(40, c -> withAnySymbols(c, Weights.huge(c, 1, 9)))
                        .large(300, n -> counts(falling(Weights.scattered(n, HALF, MAX)))))
                .holds(ShannonFanoChecks::judge);
    }

    private static void judge(ShannonFano solution, List<Count> counts) {
        Tree tree = solution.shannonFano(counts);
        TreeJudge.requireOrder(tree, counts);
        requireEvenCuts(tree, counts);
    }

    /** Counts are positive, so a cut that neither of its neighbours beats is the best. */
    private static void requireEvenCuts(Tree tree, List<Count> run) {
        if (tree instanceof Tree.Node node) {
            int cut = Leaves.of(node.left()).size();
            long left = sum(run.subList(0, cut));
            long right = sum(run) - left;
            long moved = left > right ? -run.get(cut - 1).count() : run.get(cut).count();
            Wrong.unless(
                    Math.abs(left - right) <= Math.abs(left - right + 2 * moved),
                    "wrong.cut",
                    run.get(0).symbol(),
                    run.get(run.size() - 1).symbol(),
                    left,
                    right,
                    left + moved,
                    right - moved);
            requireEvenCuts(node.left(), run.subList(0, cut));
            requireEvenCuts(node.right(), run.subList(cut, run.size()));
        }
    }

    private static long sum(List<Count> run) {
        return run.stream().mapToLong(Count::count).sum();
    }

    private static List<Count> withAnySymbols(Choices choices, int[] weights) {
        return counts(Symbols.distinct(choices, weights.length, Symbols.MAX), falling(weights));
    }

    private static int[] falling(int[] weights) {
        return Arrays.stream(weights)
                .map(weight -> -weight)
                .sorted()
                .map(weight -> -weight)
                .toArray();
    }
}
