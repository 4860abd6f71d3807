package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Tree;
import bitgrade.api.TreeWalks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TreeWalksReferenceTest {
    private final TreeWalks walks = new TreeWalksReference();
    private final Random random = new Random(1);

    @Test
    void agreesWithTheDepthsOfTheLeaves() {
        for (int round = 0; round < 200; round++) {
            List<Integer> depths = new ArrayList<>();
            Tree tree = grow(0, depths);
            int[] symbols = IntStream.range(0, depths.size()).toArray();

            assertThat(walks.leaves(tree)).isEqualTo(depths.size());
            assertThat(walks.nodes(tree)).isEqualTo(depths.size() - 1);
            assertThat(walks.height(tree)).isEqualTo(depths.stream().reduce(0, Math::max));
            assertThat(walks.depthFirst(tree)).isEqualTo(symbols);
            assertThat(IntStream.of(walks.breadthFirst(tree)).boxed().toList())
                    .isEqualTo(IntStream.of(symbols)
                            .boxed()
                            .sorted(Comparator.comparing(depths::get))
                            .toList());
        }
    }

    private Tree grow(int depth, List<Integer> depths) {
        if (random.nextInt(6) > depth) {
            return new Tree.Node(grow(depth + 1, depths), grow(depth + 1, depths));
        }
        depths.add(depth);
        return new Tree.Leaf(depths.size() - 1);
    }
}
