package bitgrade.exercises.alphabetictree;

import bitgrade.api.AlphabeticTree;
import bitgrade.api.Count;
import bitgrade.api.Tree;
import bitgrade.authoring.Bound;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.authoring.Wrong;
import bitgrade.exercises.trees.Symbols;
import bitgrade.exercises.trees.TreeJudge;
import bitgrade.exercises.trees.Trees;
import bitgrade.exercises.trees.Weights;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The checks of {@code alphabetic-tree}. */
public class AlphabeticTreeChecks {
    private static final int MAX = Integer.MAX_VALUE;

    record Turn(int[] q, Tree tree, String bits) {}

    @Example(weight = 0.5)
    void costsWhatTheExamplesSay(Trial<AlphabeticTree> trial) {
        trial.forAll(Cases.of(q(1, 10, 1), q(3, 2, 2, 3), q(1, 1, 2, 5), q(7))).holds(leastCostInOrder(trial));
    }

    @Property(weight = 4)
    void noTreeInOrderCostsLess(Trial<AlphabeticTree> trial) {
        trial.forAll(Cases.<int[]>of()
                        .smallest(() -> Weights.all(3, 0, 2))
                        .edges(() -> List.of(
                                // The lightest neighbours are not siblings in the best tree.
                                q(4, 3, 3, 4),
                                q(5, 3, 4, 5),
                                q(4, 2, 3, 4),
                                q(9, 4, 3, 2, 4, 9),
                                // The most even cut is not the best.
                                q(5, 2, 2, 2, 2),
                                q(2, 2, 2, 2, 5),
                                q(15, 7, 6, 6, 5),
                                q(14, 7, 6, 5, 4),
                                q(35, 17, 17, 16, 15),
                                // Every tree ties.
                                q(0, 0, 0, 0, 0)))
                        .random(60, c -> Weights.small(c, 1, 9, 0))
                        .large(40, n -> Weights.scattered(n, 0, 50))
                        .large(260, n -> Weights.scattered(n, 1, 300)))
                .holds(leastCostInOrder(trial));
    }

    @Property(weight = 1.5)
    void staysExactWithHugeWeights(Trial<AlphabeticTree> trial) {
        trial.forAll(Cases.of(q(MAX, MAX, MAX - 1), q(MAX - 1, MAX, MAX), q(MAX, MAX, MAX, MAX), q(MAX, 0, 1, MAX))
                        .random(30, c -> Weights.huge(c, 1, 9))
                        .large(30, n -> Weights.scattered(n, MAX - 20, MAX)))
                .holds(leastCostInOrder(trial));
    }

    @Property(weight = 2)
    void shapeWalksInPreorder(Trial<AlphabeticTree> trial) {
        trial.forAll(Cases.<Tree>of()
                        .smallest(() -> Trees.all(1, 4))
                        .random(15, c -> Trees.any(c, 1, 30, Symbols.MAX))
                        .large(10_001, Trees::zigzag))
                .agrees(AlphabeticTree::shape);
    }

    @Property(weight = 2)
    void fromShapeRebuildsTheTree(Trial<AlphabeticTree> trial) {
        trial.forAll(Cases.<String>of()
                        .smallest(() -> Trees.all(1, 4).stream()
                                .map(trial.reference()::shape)
                                .toList())
                        .random(15, c -> anyShape(c, trial))
                        .large(10_001, n -> trial.reference().shape(Trees.zigzag(n))))
                .agrees(AlphabeticTree::fromShape);
    }

    @Property(weight = 1)
    void fromShapeRejectsTooFewOrTooManyBits(Trial<AlphabeticTree> trial) {
        trial.forAll(Cases.<String>of()
                        .smallest(() -> IntStream.range(1, 32)
                                .mapToObj(
                                        marked -> Integer.toBinaryString(marked).substring(1))
                                .toList())
                        .edges(() -> List.of("01011", "01101", "10101", "011011"))
                        .random(15, c -> {
                            String shape = anyShape(c, trial);
                            return c.flip()
                                    ? shape + c.string(0, 3, "01")
                                    : shape.substring(0, c.between(0, shape.length()));
                        }))
                .agreesOrRejects(AlphabeticTree::fromShape);
    }

    @Independence
    void callsAreIndependent(Trial<AlphabeticTree> trial) {
        trial.forAll(Cases.<Turn>of()
                        .random(
                                8,
                                c -> new Turn(Weights.small(c, 1, 5, 0), Trees.anyShape(c, 1, 8), anyShape(c, trial))))
                .holds((solution, turn) -> {
                    leastCostInOrder(trial).accept(solution, turn.q());
                    String shape = trial.reference().shape(turn.tree());
                    Wrong.unless(solution.shape(turn.tree()).equals(shape), "wrong.shape", shape);
                    Wrong.unless(
                            solution.fromShape(turn.bits())
                                    .equals(trial.reference().fromShape(turn.bits())),
                            "wrong.fromShape",
                            turn.bits());
                });
    }

    @Growth(weight = 3)
    void isAtMostCubic(Trial<AlphabeticTree> trial) {
        trial.growing(Bound.CUBIC, 5, 80, n -> Weights.scattered(n, 1, 50)).holds(leastCostInOrder(trial));
    }

    private static BiConsumer<AlphabeticTree, int[]> leastCostInOrder(Trial<AlphabeticTree> trial) {
        return (solution, q) -> {
            Tree tree = solution.alphaOptimal(q);
            List<Count> counts = Weights.counts(q);
            TreeJudge.requireOrder(tree, counts);
            TreeJudge.requireLeastCost(tree, trial.reference().alphaOptimal(q), counts);
        };
    }

    private static String anyShape(Choices choices, Trial<AlphabeticTree> trial) {
        return trial.reference().shape(Trees.anyShape(choices, 1, 30));
    }

    private static int[] q(int... weights) {
        return weights;
    }
}
