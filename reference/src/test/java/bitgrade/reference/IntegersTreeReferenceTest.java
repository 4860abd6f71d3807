package bitgrade.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.IntegersTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntegersTreeReferenceTest {
    private final IntegersTree reference = new IntegersTreeReference();

    @Test
    void buildsTheExample() {
        assertThat(SmallTrees.paths(reference.integers(2))).isEqualTo(Map.of(0, "0", 1, "100", 2, "101", 3, "11"));
    }

    @Test
    void hasTheStatedPathsForEveryK() {
        for (int k = 0; k <= 16; k++) {
            List<String> expected = new ArrayList<>();
            for (int h = 0; h < k; h++) {
                for (int marked = 1 << h; marked < 2 << h; marked++) {
                    expected.add(
                            "1".repeat(h) + "0" + Integer.toBinaryString(marked).substring(1));
                }
            }
            expected.add("1".repeat(k));
            Map<Integer, String> paths = SmallTrees.paths(reference.integers(k));
            assertThat(List.copyOf(paths.values())).isEqualTo(expected);
            assertThat(List.copyOf(paths.keySet()))
                    .isEqualTo(IntStream.range(0, 1 << k).boxed().toList());
        }
    }
}
