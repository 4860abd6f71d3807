package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.api.CanonicalTree;
import bitgrade.api.Tree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CanonicalTreeReferenceTest {
    private final CanonicalTree reference = new CanonicalTreeReference();

    @Test
    void buildsTheExampleOfRfc1951() {
        Tree tree = reference.canonical(new int[] {0, 0, 1, 5, 2}, new int[] {5, 0, 1, 2, 3, 4, 6, 7});
        assertThat(new TreeMap<>(SmallTrees.paths(tree)).values())
                .containsExactly("010", "011", "100", "101", "110", "00", "1110", "1111");
    }

    @Test
    void acceptsExactlyTheCountsOfSomeTree() {
        Map<List<Integer>, Tree> treeOfDepths = new HashMap<>();
        for (int leaves = 1; leaves <= 8; leaves++) {
            for (Tree tree : SmallTrees.inOrder(leaves)) {
                treeOfDepths.put(
                        SmallTrees.paths(tree).values().stream()
                                .map(String::length)
                                .toList(),
                        tree);
            }
        }
        for (int length = 0; length <= 5; length++) {
            for (int[] counts : SmallTrees.arrays(length, 0, 1, 2, 3, 4)) {
                List<Integer> depths = IntStream.range(0, length)
                        .flatMap(d -> IntStream.range(0, counts[d]).map(i -> d))
                        .boxed()
                        .toList();
                int[] symbols = IntStream.range(0, depths.size()).toArray();
                if (treeOfDepths.containsKey(depths)) {
                    assertThat(reference.canonical(counts, symbols)).isEqualTo(treeOfDepths.get(depths));
                    assertRejected(counts, Arrays.copyOf(symbols, symbols.length - 1));
                    assertRejected(
                            counts, IntStream.rangeClosed(0, symbols.length).toArray());
                } else if (depths.size() <= 8) {
                    assertRejected(counts, symbols);
                }
            }
        }
    }

    @Test
    void canonicalizeKeepsDepthsAndSortsTheLeaves() {
        for (int leaves = 1; leaves <= 5; leaves++) {
            for (Tree tree : SmallTrees.inAnyOrder(leaves)) {
                Map<Integer, String> before = SmallTrees.paths(tree);
                Map<Integer, String> after = SmallTrees.paths(reference.canonicalize(tree));
                before.forEach((symbol, path) -> assertThat(after.get(symbol)).hasSameSizeAs(path));
                assertThat(List.copyOf(after.keySet()))
                        .isSortedAccordingTo(Comparator.<Integer>comparingInt(
                                        symbol -> before.get(symbol).length())
                                .thenComparing(symbol -> symbol));
            }
        }
    }

    private void assertRejected(int[] counts, int[] symbols) {
        assertThatIllegalArgumentException().isThrownBy(() -> reference.canonical(counts, symbols));
    }
}
