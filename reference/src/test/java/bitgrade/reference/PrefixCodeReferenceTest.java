package bitgrade.reference;

import static bitgrade.reference.SmallTrees.leaf;
import static bitgrade.reference.SmallTrees.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bitgrade.api.PrefixCode;
import bitgrade.api.Tree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PrefixCodeReferenceTest {
    private final PrefixCode reference = new PrefixCodeReference();

    @Test
    void codesTheExample() {
        Tree right = node(
                node(leaf(99), node(leaf('C'), leaf('D'))),
                node(node(leaf('E'), leaf('F')), node(leaf('G'), leaf('H'))));
        Tree tree = node(node(leaf('B'), leaf('A')), right);
        int[] word = "BACADAEAFABBAAAGAH".chars().toArray();
        String bits = reference.encode(tree, word);
        assertThat(bits).hasSize(48).startsWith("00" + "01" + "1010" + "01" + "1011");
        assertThat(reference.decode(tree, bits)).isEqualTo(word);
        assertThat(reference.isPrefixFree(List.of("0", "1", "00", "01", "10", "11")))
                .isFalse();
    }

    @Test
    void findsEveryPathOfEverySmallTree() {
        for (int leaves = 1; leaves <= 5; leaves++) {
            for (Tree tree : SmallTrees.inAnyOrder(leaves)) {
                Map<Integer, String> paths = SmallTrees.paths(tree);
                for (int symbol = 0; symbol <= leaves; symbol++) {
                    assertThat(reference.path(tree, symbol)).isEqualTo(Optional.ofNullable(paths.get(symbol)));
                }
            }
        }
    }

    @Test
    void decodesExactlyTheBitsThatSomeWordEncodesTo() {
        for (Tree tree : SmallTrees.inOrder(4)) {
            Map<Integer, String> paths = SmallTrees.paths(tree);
            Map<String, int[]> words = new HashMap<>();
            for (int length = 0; length <= 5; length++) {
                for (int[] word : SmallTrees.arrays(length, 0, 1, 2, 3)) {
                    String bits = Arrays.stream(word).mapToObj(paths::get).collect(Collectors.joining());
                    assertThat(reference.encode(tree, word)).isEqualTo(bits);
                    words.put(bits, word);
                }
            }
            for (String bits : SmallTrees.bitStrings(5)) {
                if (words.containsKey(bits)) {
                    assertThat(reference.decode(tree, bits)).isEqualTo(words.get(bits));
                } else {
                    assertThatIllegalArgumentException().isThrownBy(() -> reference.decode(tree, bits));
                }
            }
        }
    }

    @Test
    void rejectsASymbolWithoutALeaf() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> reference.encode(node(leaf(0), leaf(1)), new int[] {0, 2}));
    }

    @Test
    void agreesWithComparingAllPairsOfCodes() {
        assertThat(reference.isPrefixFree(List.of())).isTrue();
        List<String> codes = SmallTrees.bitStrings(3);
        for (String a : codes) {
            for (String b : codes) {
                for (String c : codes) {
                    assertThat(reference.isPrefixFree(List.of(a, b, c)))
                            .isEqualTo(apart(a, b) && apart(a, c) && apart(b, c));
                }
            }
        }
    }

    private static boolean apart(String a, String b) {
        return !a.startsWith(b) && !b.startsWith(a);
    }
}
