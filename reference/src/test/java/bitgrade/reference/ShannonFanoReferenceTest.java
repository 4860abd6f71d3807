package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Count;
import bitgrade.api.Tree;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShannonFanoReferenceTest {
    @Test
    void costsWhatTheExampleSays() {
        int[] q = {15, 7, 6, 6, 5};
        assertThat(SmallTrees.cost(treeOf(q), q)).isEqualTo(89);
        assertThat(SmallTrees.leastCost(SmallTrees.inAnyOrder(5), q)).isEqualTo(87);
    }

    @Test
    void noCutIsMoreEven() {
        for (int length = 1; length <= 5; length++) {
            for (int[] any : SmallTrees.arrays(length, 1, 2, 3, Integer.MAX_VALUE)) {
                int[] q = Arrays.stream(any).map(x -> -x).sorted().map(x -> -x).toArray();
                checkCuts(treeOf(q), q, 0, length);
            }
        }
    }

    private static void checkCuts(Tree tree, int[] q, int from, int to) {
        if (tree instanceof Tree.Node node) {
            int cut = from + SmallTrees.paths(node.left()).size();
            for (int other = from + 1; other < to; other++) {
                assertThat(gap(q, from, cut, to)).isLessThanOrEqualTo(gap(q, from, other, to));
            }
            checkCuts(node.left(), q, from, cut);
            checkCuts(node.right(), q, cut, to);
        } else {
            assertThat(tree).isEqualTo(SmallTrees.leaf(from));
            assertThat(to).isEqualTo(from + 1);
        }
    }

    private static long gap(int[] q, int from, int cut, int to) {
        return Math.abs(Arrays.stream(q, from, cut).asLongStream().sum()
                - Arrays.stream(q, cut, to).asLongStream().sum());
    }

    private static Tree treeOf(int[] q) {
        return new ShannonFanoReference()
                .shannonFano(IntStream.range(0, q.length)
                        .mapToObj(i -> new Count(i, q[i]))
                        .toList());
    }
}
