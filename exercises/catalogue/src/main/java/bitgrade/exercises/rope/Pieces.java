package bitgrade.exercises.rope;

import bitgrade.api.Ropes;
import bitgrade.api.Ropes.Rope;
import bitgrade.api.Tree;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.Noise;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Trees;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Texts and the order in which to join them. No rope is used twice, so that one that changes does no harm here. */
record Pieces(Tree shape, List<String> texts) {
    private static final String LETTERS = "abcdefghijklmnopqrstuvw €";

    static Pieces of(String... texts) {
        return new Pieces(Trees.leftComb(texts.length), List.of(texts));
    }

    static Pieces any(Choices choices) {
        Tree shape = Trees.anyShape(choices, 1, 12);
        return new Pieces(
                shape, Leaves.of(shape).stream().map(leaf -> text(choices)).toList());
    }

    /** Single characters, added at the two ends in turn. */
    static Pieces deep(int count) {
        return new Pieces(Trees.zigzag(count), List.of(noise(count).split("")));
    }

    /** Three texts of this length each. */
    static Pieces wide(int length) {
        String text = noise(3 * length);
        return of(IntStream.range(0, 3)
                .mapToObj(i -> text.substring(i * length, (i + 1) * length))
                .toArray(String[]::new));
    }

    static String text(Choices choices) {
        return choices.string(choices.between(0, 5) == 0 ? 0 : 1, 6, LETTERS);
    }

    static String noise(int length) {
        int[] letters = Arrays.stream(Noise.ints(length, 26)).map(i -> 'a' + i).toArray();
        return new String(letters, 0, length);
    }

    int length() {
        return texts.stream().mapToInt(String::length).sum();
    }

    Rope joined(Ropes ropes) {
        return joined(ropes, shape);
    }

    private Rope joined(Ropes ropes, Tree part) {
        return part instanceof Tree.Node node
                ? joined(ropes, node.left()).concat(joined(ropes, node.right()))
                : ropes.of(texts.get(((Tree.Leaf) part).symbol()));
    }
}
