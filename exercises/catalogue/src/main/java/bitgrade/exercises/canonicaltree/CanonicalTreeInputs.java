package bitgrade.exercises.canonicaltree;

import bitgrade.api.Tree;
import bitgrade.authoring.Choices;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Symbols;
import bitgrade.exercises.trees.Trees;
import bitgrade.exercises.trees.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers of leaves with their symbols, which may or may not describe a tree. */
final class CanonicalTreeInputs {
    record Levels(int[] leavesPerDepth, int... symbols) {}

    private CanonicalTreeInputs() {}

    /** These counts, with as many symbols as they ask for; the symbols fall, so sorting them shows. */
    static Levels levels(int... leavesPerDepth) {
        return withSymbols(leavesPerDepth, Arrays.stream(leavesPerDepth).sum());
    }

    static Levels withSymbols(int[] leavesPerDepth, int count) {
        return new Levels(
                leavesPerDepth,
                IntStream.range(0, count).map(i -> count - 1 - i).toArray());
    }

    static List<Levels> smallestValid() {
        return List.of(
                levels(1),
                levels(0, 2),
                levels(0, 1, 2),
                levels(0, 0, 4),
                levels(0, 1, 1, 2),
                levels(0, 0, 3, 2),
                levels(0, 1, 0, 4),
                levels(0, 1, 1, 1, 2));
    }

    static List<Levels> smallestDoubtful() {
        return Weights.all(3, 0, 2).stream().map(CanonicalTreeInputs::levels).toList();
    }

    /** The counts of the deepest tree, with this many leaves at the bottom; only 2 makes a tree. */
    static Levels comb(int depth, int atTheBottom) {
        int[] leavesPerDepth = new int[depth + 1];
        Arrays.fill(leavesPerDepth, 1, depth, 1);
        leavesPerDepth[depth] = atTheBottom;
        return levels(leavesPerDepth);
    }

    static Levels levelsOf(Tree tree, int spareDepths) {
        List<Leaves.Placed> leaves = Leaves.of(tree);
        int[] leavesPerDepth =
                new int[leaves.stream().mapToInt(Leaves.Placed::depth).max().orElseThrow() + 1 + spareDepths];
        leaves.forEach(leaf -> leavesPerDepth[leaf.depth()]++);
        return new Levels(
                leavesPerDepth, leaves.stream().mapToInt(Leaves.Placed::symbol).toArray());
    }

    static Tree anyTree(Choices choices) {
        return Trees.any(choices, 1, 20, Symbols.MAX);
    }

    static Levels anyValid(Choices choices) {
        return levelsOf(anyTree(choices), choices.between(0, 2));
    }

    /** Valid levels, most often with one or two leaves or symbols too many or too few. */
    static Levels anyDoubtful(Choices choices) {
        Levels valid = anyValid(choices);
        int[] counts = valid.leavesPerDepth();
        int change = choices.pick(List.of(0, 1, -1, 2, -2));
        if (choices.flip()) {
            return withSymbols(counts, Math.max(0, valid.symbols().length + change));
        }
        int depth = choices.between(0, counts.length - 1);
        counts[depth] = Math.max(0, counts[depth] + change);
        return levels(counts);
    }

    /** A tree whose leaves read 0 to n − 1, with its symbols the other way round. */
    static Tree falling(Tree tree) {
        int last = Leaves.of(tree).size() - 1;
        return Trees.relabelled(tree, symbol -> last - symbol);
    }
}
