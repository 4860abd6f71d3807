package bitgrade.exercises.treewalks;

import static bitgrade.exercises.trees.Trees.leaf;
import static bitgrade.exercises.trees.Trees.node;

import bitgrade.api.Tree;
import bitgrade.api.TreeWalks;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.trees.Symbols;
import bitgrade.exercises.trees.Trees;
import java.util.List;
import java.util.function.BiFunction;

/** What a solution of {@link TreeWalks} must do. */
public class TreeWalksChecks {
    private static final Tree EXAMPLE = node(node(leaf(4), node(leaf(0), leaf(7))), leaf(2));
    private static final List<BiFunction<TreeWalks, Tree, Object>> METHODS = List.of(
            TreeWalks::leaves, TreeWalks::nodes, TreeWalks::height, TreeWalks::depthFirst, TreeWalks::breadthFirst);

    private record Call(int method, Tree tree) {}

    @Example(weight = 0.25)
    void walksTheExamples(Trial<TreeWalks> trial) {
        METHODS.forEach(method -> trial.forAll(Cases.of(EXAMPLE, leaf(5))).agrees(method));
    }

    @Property(weight = 1.5)
    void countsTheLeaves(Trial<TreeWalks> trial) {
        trial.forAll(trees()).agrees(TreeWalks::leaves);
    }

    @Property(weight = 1.5)
    void countsTheInnerNodes(Trial<TreeWalks> trial) {
        trial.forAll(trees()).agrees(TreeWalks::nodes);
    }

    @Property(weight = 2)
    void measuresTheHeight(Trial<TreeWalks> trial) {
        trial.forAll(trees()).agrees(TreeWalks::height);
    }

    @Property(weight = 2)
    void walksDepthFirst(Trial<TreeWalks> trial) {
        trial.forAll(trees()).agrees(TreeWalks::depthFirst);
    }

    @Property(weight = 2.5)
    void walksBreadthFirst(Trial<TreeWalks> trial) {
        trial.forAll(trees().large(3_000, Trees::balanced)).agrees(TreeWalks::breadthFirst);
    }

    @Independence(weight = 0.25)
    void callsAreIndependent(Trial<TreeWalks> trial) {
        trial.forAll(Cases.<Call>of()
                        .random(
                                25,
                                c -> new Call(
                                        c.between(0, METHODS.size() - 1), c.flip() ? tree(c) : leaf(c.between(0, 9)))))
                .agrees((walks, call) -> METHODS.get(call.method()).apply(walks, call.tree()));
    }

    private static Cases<Tree> trees() {
        return Cases.<Tree>of()
                .smallest(() -> Trees.all(1, 5))
                .edges(() -> List.of(leaf(Symbols.MAX), Trees.withHighestSymbols()))
                // The side with fewer leaves is the deeper one.
                .edges(() -> List.of(
                        Trees.cutBy(0, 13, (from, to) -> to <= 8 ? (from + to) / 2 : Math.max(8, from + 1)),
                        Trees.cutBy(0, 13, (from, to) -> from >= 5 ? (from + to) / 2 : Math.min(5, to - 1))))
                .random(20, TreeWalksChecks::tree)
                .large(10_001, Trees::zigzag);
    }

    private static Tree tree(Choices choices) {
        return Trees.any(choices, 1, 16, Symbols.MAX);
    }
}
