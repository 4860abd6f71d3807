package bitgrade.exercises.cost;

import static bitgrade.exercises.trees.Trees.leaf;
import static bitgrade.exercises.trees.Trees.node;

import bitgrade.api.Cost;
import bitgrade.api.Tree;
import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Trees;
import bitgrade.exercises.trees.Weights;
import java.util.List;

/** The checks of {@code cost}. */
public class CostChecks {
    private static final int MAX = Integer.MAX_VALUE;
    private static final Tree THREE_LEAVES = node(leaf(0), node(leaf(1), leaf(2)));

    record Weighed(Tree tree, int... q) {}

    @Example
    void costsTheExamples(Trial<Cost> trial) {
        trial.forAll(Cases.of(
                        new Weighed(THREE_LEAVES, 15, 4, 1),
                        new Weighed(THREE_LEAVES, 1, 4, 15),
                        new Weighed(leaf(0), 7)))
                .agrees(CostChecks::cq);
    }

    @Property(weight = 4)
    void addsWeightTimesDepth(Trial<Cost> trial) {
        trial.forAll(Cases.<Weighed>of()
                        .smallest(() ->
                                Trees.all(1, 5).stream().map(CostChecks::light).toList())
                        .edges(() -> List.of(
                                new Weighed(THREE_LEAVES, 0, 0, 0),
                                new Weighed(THREE_LEAVES, 200, 200, 300),
                                new Weighed(node(node(leaf(0), leaf(1)), leaf(2)), 200, 200, 300),
                                new Weighed(node(leaf(3), leaf(1)), 9, 2, 9, 5, 9)))
                        .random(50, c -> anyTree(c, Weights.small(c, 1, 30, 0)))
                        .large(1_000, n -> light(Trees.relabelled(Trees.balanced(n), place -> n - 1 - place))))
                .agrees(CostChecks::cq);
    }

    @Property
    void staysExactWithHugeWeights(Trial<Cost> trial) {
        trial.forAll(Cases.of(
                                new Weighed(node(leaf(0), leaf(1)), MAX, 1),
                                new Weighed(THREE_LEAVES, 0, 0, MAX),
                                new Weighed(THREE_LEAVES, MAX, MAX, MAX))
                        .random(40, c -> anyTree(c, Weights.huge(c, 1, 20)))
                        // This cost is odd and past 2^53, so no double holds it.
                        .large(10_001, n -> new Weighed(Trees.zigzag(n), Weights.scattered(n, MAX - 2_000, MAX))))
                .agrees(CostChecks::cq);
    }

    @Growth
    void isLinear(Trial<Cost> trial) {
        trial.growing(Bound.LINEAR, 256, 4096, n -> light(Trees.leftComb(n))).agrees(CostChecks::cq);
        trial.growing(Bound.LINEAR, 256, 4096, n -> light(Trees.rightComb(n))).agrees(CostChecks::cq);
        trial.growing(Bound.LINEAR, 256, 4096, n -> light(Trees.balanced(n))).agrees(CostChecks::cq);
    }

    private static long cq(Cost solution, Weighed input) {
        return solution.cq(input.tree(), input.q());
    }

    private static Weighed light(Tree tree) {
        return new Weighed(tree, Weights.scattered(Leaves.of(tree).size(), 1, 9));
    }

    /** A tree on some or all of the symbols of q. */
    private static Weighed anyTree(Choices choices, int[] q) {
        return new Weighed(Trees.any(choices, choices.flip() ? q.length : 1, q.length, q.length - 1), q);
    }
}
