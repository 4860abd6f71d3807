package bitgrade.reference;

import static bitgrade.reference.SmallTrees.leaf;
import static bitgrade.reference.SmallTrees.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.api.AlphabeticTree;
import bitgrade.api.Tree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AlphabeticTreeReferenceTest {
    private final AlphabeticTree reference = new AlphabeticTreeReference();

    @Test
    void answersTheExamples() {
        int[] q = {1, 10, 1};
        assertThat(SmallTrees.cost(reference.alphaOptimal(q), q)).isEqualTo(23);
        Tree tree = node(leaf(0), node(leaf(1), leaf(2)));
        assertThat(reference.shape(tree)).isEqualTo("01011");
        assertThat(reference.fromShape("01011")).isEqualTo(tree);
    }

    @Test
    void noSmallTreeInOrderCostsLess() {
        for (int n = 1; n <= 6; n++) {
            List<Tree> trees = SmallTrees.inOrder(n);
            for (int[] q : SmallTrees.arrays(n, 0, 2, 3, Integer.MAX_VALUE)) {
                Tree tree = reference.alphaOptimal(q);
                assertThat(tree).isIn(trees);
                assertThat(SmallTrees.cost(tree, q)).isEqualTo(SmallTrees.leastCost(trees, q));
            }
        }
    }

    @Test
    void readsExactlyTheShapesOfTrees() {
        Set<String> shapes = new HashSet<>();
        for (int leaves = 1; leaves <= 5; leaves++) {
            for (Tree tree : SmallTrees.inOrder(leaves)) {
                String shape = tree.toString()
                        .replaceAll("\\d", "")
                        .replace("Node", "0")
                        .replace("Leaf", "1")
                        .replaceAll("\\D", "");
                assertThat(reference.shape(tree)).isEqualTo(shape);
                assertThat(reference.fromShape(shape)).isEqualTo(tree);
                shapes.add(shape);
            }
        }
        for (String bits : SmallTrees.bitStrings(9)) {
            if (!shapes.contains(bits)) {
                assertThatIllegalArgumentException().isThrownBy(() -> reference.fromShape(bits));
            }
        }
    }
}
