package bitgrade.reference;

import static bitgrade.reference.SmallTrees.leaf;
import static bitgrade.reference.SmallTrees.node;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Cost;
import bitgrade.api.Tree;
import org.junit.jupiter.api.Test;

class CostReferenceTest {
    private final Cost reference = new CostReference();

    @Test
    void costsTheExample() {
        assertThat(reference.cq(node(leaf(0), node(leaf(1), leaf(2))), new int[] {15, 4, 1}))
                .isEqualTo(25);
    }

    @Test
    void agreesWithThePathLengthsOfEverySmallTree() {
        int[] q = {Integer.MAX_VALUE, 0, 7, Integer.MAX_VALUE - 1, 100, 3};
        for (int leaves = 1; leaves <= 5; leaves++) {
            for (Tree tree : SmallTrees.inAnyOrder(leaves)) {
                assertThat(reference.cq(tree, q)).isEqualTo(SmallTrees.cost(tree, q));
            }
        }
    }
}
