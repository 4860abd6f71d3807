package bitgrade.reference;

import static bitgrade.reference.SmallTrees.leaf;
import static bitgrade.reference.SmallTrees.node;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Tree;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class HuffmanFileReferenceTest {
    private final HuffmanFileReference reference = new HuffmanFileReference();

    @Test
    void writesAndReadsTheExample() {
        Tree tree = node(leaf(42), node(leaf(16), leaf(64)));
        byte[] bytes = {0, 1, 42, 0, 1, 16, 1, 64};
        assertThat(reference.writeTree(tree)).isEqualTo(bytes);
        assertThat(reference.readTree(bytes)).isEqualTo(tree);
        assertThat(reference.readTree(new byte[] {1, -1})).isEqualTo(leaf(255));
    }

    @Test
    void readsTheFileOfTheStatement() {
        assertThat(reference.decompress(new byte[] {0, 1, 97, 0, 1, 98, 1, 99, 76, 2}))
                .containsExactly('a', 'b', 'a', 'c');
    }

    @Test
    void emptyDataIsAnEmptyFile() {
        assertThat(reference.compress(new byte[0])).isEmpty();
        assertThat(reference.decompress(new byte[0])).isEmpty();
    }

    @Test
    void aLoneByteGetsASecondLeaf() {
        for (byte value : new byte[] {0, 1, -1}) {
            byte[] file = reference.compress(new byte[] {value, value});
            assertThat(file).hasSize(7);
            assertThat(SmallTrees.paths(reference.readTree(file))).hasSize(2).containsKey(value & 255);
            assertThat(reference.decompress(file)).containsExactly(value, value);
        }
    }

    @Test
    void noTreeGivesFewerBits() {
        List<Tree> trees = SmallTrees.inAnyOrder(4);
        for (int[] counts : SmallTrees.arrays(4, 1, 2, 5)) {
            ByteArrayOutputStream data = new ByteArrayOutputStream();
            for (int symbol = 0; symbol < counts.length; symbol++) {
                for (int i = 0; i < counts[symbol]; i++) {
                    data.write(symbol);
                }
            }
            byte[] file = reference.compress(data.toByteArray());
            assertThat(8L * (file.length - 12) - file[file.length - 1]).isEqualTo(SmallTrees.leastCost(trees, counts));
            assertThat(reference.decompress(file)).isEqualTo(data.toByteArray());
        }
    }
}
