package bitgrade.exercises.canonicaltree;

import static bitgrade.exercises.canonicaltree.CanonicalTreeInputs.anyTree;
import static bitgrade.exercises.canonicaltree.CanonicalTreeInputs.anyValid;
import static bitgrade.exercises.canonicaltree.CanonicalTreeInputs.comb;
import static bitgrade.exercises.canonicaltree.CanonicalTreeInputs.falling;
import static bitgrade.exercises.canonicaltree.CanonicalTreeInputs.levels;
import static bitgrade.exercises.canonicaltree.CanonicalTreeInputs.levelsOf;
import static bitgrade.exercises.canonicaltree.CanonicalTreeInputs.withSymbols;

import bitgrade.api.CanonicalTree;
import bitgrade.api.Tree;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.exercises.canonicaltree.CanonicalTreeInputs.Levels;
import bitgrade.exercises.trees.Trees;
import java.util.List;

/** The checks of {@code canonical-tree}. */
public class CanonicalTreeChecks {
    record Turn(Levels levels, Tree tree) {}

    @Example
    void buildsTheExamples(Trial<CanonicalTree> trial) {
        trial.forAll(Cases.of(
                        new Levels(new int[] {0, 1, 2}, 7, 9, 4),
                        new Levels(new int[] {0, 0, 1, 5, 2}, 5, 0, 1, 2, 3, 4, 6, 7)))
                .agrees(CanonicalTreeChecks::canonical);
    }

    @Property
    void canonicalPutsEachLeafAtItsDepth(Trial<CanonicalTree> trial) {
        trial.forAll(Cases.<Levels>of()
                        .smallest(CanonicalTreeInputs::smallestValid)
                        .edges(() -> List.of(
                                levels(1, 0),
                                levels(0, 2, 0, 0),
                                levels(0, 0, 0, 8),
                                levelsOf(Trees.withHighestSymbols(), 0),
                                new Levels(new int[] {0, 1, 2}, 0, 1, 2),
                                new Levels(new int[] {0, 1, 2}, 2, 0, 1),
                                new Levels(new int[] {0, 1, 0, 4}, 0, 1, 2, 3, 4),
                                new Levels(new int[] {0, 0, 3, 2}, 0, 1, 2, 3, 4),
                                levelsOf(Trees.balanced(3), 70)))
                        .random(40, CanonicalTreeInputs::anyValid)
                        .large(700, n -> levelsOf(falling(Trees.balanced(n)), 0))
                        .large(10_000, depth -> comb(depth, 2)))
                .agrees(CanonicalTreeChecks::canonical);
    }

    @Property(weight = 2)
    void canonicalRejectsImpossibleCounts(Trial<CanonicalTree> trial) {
        trial.forAll(Cases.<Levels>of()
                        .smallest(CanonicalTreeInputs::smallestDoubtful)
                        .edges(() -> List.of(
                                levels(),
                                levels(0, 3),
                                levels(0, 4),
                                withSymbols(new int[] {1}, 0),
                                withSymbols(new int[] {1}, 2),
                                withSymbols(new int[] {0, 2}, 1),
                                withSymbols(new int[] {0, 2}, 3),
                                withSymbols(new int[] {0, 3}, 2),
                                withSymbols(new int[] {0, 2, 2}, 2)))
                        .random(40, CanonicalTreeInputs::anyDoubtful)
                        // One leaf so deep is too little for a sum of doubles to notice.
                        .large(100, depth -> comb(depth, 1))
                        .large(100, depth -> comb(depth, 3)))
                .agreesOrRejects(CanonicalTreeChecks::canonical);
    }

    @Property(weight = 3.5)
    void canonicalizeSortsByDepthThenSymbol(Trial<CanonicalTree> trial) {
        trial.forAll(Cases.<Tree>of()
                        .smallest(() -> Trees.all(1, 5).stream()
                                .map(CanonicalTreeInputs::falling)
                                .toList())
                        .edges(() -> Trees.all(2, 4))
                        .edges(() -> List.of(Trees.withHighestSymbols()))
                        .random(40, CanonicalTreeInputs::anyTree)
                        .large(700, n -> falling(Trees.balanced(n)))
                        .large(300, n -> falling(Trees.zigzag(n)))
                        .large(10_001, Trees::zigzag))
                .agrees(CanonicalTree::canonicalize);
    }

    @Independence
    void callsAreIndependent(Trial<CanonicalTree> trial) {
        trial.forAll(Cases.<Turn>of().random(8, c -> new Turn(anyValid(c), anyTree(c))))
                .agrees((solution, turn) ->
                        List.of(canonical(solution, turn.levels()), solution.canonicalize(turn.tree())));
    }

    private static Tree canonical(CanonicalTree solution, Levels levels) {
        return solution.canonical(levels.leavesPerDepth(), levels.symbols());
    }
}
