package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.api.Count;
import bitgrade.api.OptimalTree;
import bitgrade.api.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OptimalTreeReferenceTest {
    private final OptimalTree reference = new OptimalTreeReference();

    @Test
    void costsWhatTheExamplesSay() {
        assertThat(cost(countsOf("beautemonbeausouci"))).isEqualTo(60);
        assertThat(cost(countsOf("BACADAEAFABBAAAGAH"))).isEqualTo(42);
        assertThat(cost(1, 2, 4, 8, 16)).isEqualTo(56);
    }

    @Test
    void noSmallTreeCostsLess() {
        for (int n = 1; n <= 5; n++) {
            List<Tree> trees = SmallTrees.inAnyOrder(n);
            for (int[] q : SmallTrees.arrays(n, 1, 2, 3, 5, Integer.MAX_VALUE - 1, Integer.MAX_VALUE)) {
                if (Arrays.equals(q, Arrays.stream(q).sorted().toArray())) {
                    assertThat(cost(q)).isEqualTo(SmallTrees.leastCost(trees, q));
                }
            }
        }
    }

    @Test
    void rejectsAnEmptyList() {
        assertThatIllegalArgumentException().isThrownBy(() -> reference.optimal(List.of()));
    }

    private long cost(int... q) {
        Tree tree = reference.optimal(
                IntStream.range(0, q.length).mapToObj(i -> new Count(i, q[i])).toList());
        assertThat(SmallTrees.paths(tree)).hasSize(q.length);
        return SmallTrees.cost(tree, q);
    }

    private static int[] countsOf(String text) {
        return text
                .chars()
                .boxed()
                .collect(Collectors.toMap(letter -> letter, letter -> 1, Integer::sum))
                .values()
                .stream()
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }
}
