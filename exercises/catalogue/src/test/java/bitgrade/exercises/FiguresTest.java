package bitgrade.exercises;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.api.Tree;
import bitgrade.exercises.adaptivehuffman.AdaptiveHuffmanSlips;
import bitgrade.exercises.alphabetictree.AlphabeticTreeSlips;
import bitgrade.exercises.bitpacking.BitPackingSlips;
import bitgrade.exercises.canonicaltree.CanonicalTreeSlips;
import bitgrade.exercises.cost.CostSlips;
import bitgrade.exercises.huffmanfile.HuffmanFileSlips;
import bitgrade.exercises.mtf.MoveToFrontSlips;
import bitgrade.exercises.optimaltree.OptimalTreeSlips;
import bitgrade.exercises.prefixcode.PrefixCodeSlips;
import bitgrade.exercises.rans.RansSlips;
import bitgrade.exercises.ransstream.RansStreamSlips;
import bitgrade.exercises.shannonfano.ShannonFanoSlips;
import bitgrade.harness.model.evidence.RenderedFigure;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.reference.AlphabeticTreeReference;
import bitgrade.reference.EliasReference;
import bitgrade.reference.IntegersTreeReference;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The figures of a sample's first failed check, written on one line with a star for each mark. */
class FiguresTest {
    static class MiswritesSixteen extends EliasReference {
        @Override
        public String omega(BigInteger n) {
            return n.equals(BigInteger.valueOf(16)) ? "110101100000" : super.omega(n);
        }
    }

    static class OneLevelTooMany extends IntegersTreeReference {
        @Override
        public Tree integers(int k) {
            return super.integers(k == 1 ? 2 : k);
        }
    }

    static class MiswritesAShape extends AlphabeticTreeReference {
        @Override
        public String shape(Tree tree) {
            String bits = super.shape(tree);
            return bits.equals("01011") ? "01111" : bits;
        }
    }

    @Test
    void aCostlyTreeStandsBesideARightOne() {
        List<RenderedFigure> figures = figures("optimal-tree", OptimalTreeSlips.MergedTreeStaysFirst.class);
        assertThat(figures.get(0).caption()).startsWith("Your tree costs 47.");
        assertThat(figures.get(1).caption()).startsWith("One correct tree, which costs 42.");
        assertThat(line(figures.get(0)))
                .startsWith("Σ18(")
                .containsOnlyOnce("*")
                .contains("*67[0000000, 1×7]");
        assertThat(line(figures.get(1))).containsOnlyOnce("*").contains("*67[1000, 1×4]");
        assertThat(lines("alphabetic-tree", AlphabeticTreeSlips.FirstEvenCut.class))
                .containsExactly(
                        "Σ1(0[0, 0×1] Σ1(1[10, 0×2] *2[11, 1×2]))", "Σ1(Σ0(0[00, 0×2] 1[01, 0×2]) *2[1, 1×1])");
    }

    @Test
    void treesAreMarkedWhereTheyFirstDiffer() {
        assertThat(lines("canonical-tree", CanonicalTreeSlips.MirrorImage.class))
                .containsExactly("•(*•[0](4[00, d=2] 9[01, d=2]) 7[1, d=1])", "•(*7[0, d=1] •(9[10, d=2] 4[11, d=2]))");
        assertThat(lines("integers-tree", OneLevelTooMany.class))
                .containsExactly(
                        "•(0[0, d=1] *•[1](•(1[100, d=3] 2[101, d=3]) 3[11, d=2]))", "•(0[0, d=1] *1[1, d=1])");
    }

    @Test
    void theTreeThatWasGivenIsShown() {
        assertThat(lines("cost", CostSlips.RootAtDepthOne.class)).containsExactly("0[\"\", 7×0]");
        assertThat(lines("prefix-code", PrefixCodeSlips.PathReversed.class))
                .containsExactly("•(0[0, d=1] •(*1[10, d=2] 2[11, d=2]))");
        assertThat(lines("alphabetic-tree", MiswritesAShape.class))
                .containsExactly("•(0[0, d=1] *•[1](1[10, d=2] 2[11, d=2]))");
    }

    @Test
    void moveToFrontShowsTheList() {
        assertThat(lines("mtf", MoveToFrontSlips.SwapsWithTheFront.class))
                .singleElement()
                .asString()
                .startsWith("1|0 1 2 3 4 5 6 7 …|7|7|7; ")
                .endsWith("; *4|7 0 1 2 3 4 5 6 …|0|1|7");
    }

    @Test
    void ransShowsEachState() {
        assertThat(lines("rans", RansSlips.EncodesBackwards.class)).containsExactly("1|2|32|32; *2|0|48|47");
        assertThat(lines("rans", RansSlips.DecodesBackwards.class))
                .containsExactly("1|32|[0]|32|[0]; *2|10|[2, 0]|10|[0, 2]");
        assertThat(lines("rans-stream", RansStreamSlips.PrependsBits.class))
                .containsExactly("1|0|5|\"\"|5|\"\"; *2|1|7|10|7|01; 3|1|7|1011|7|1101");
        assertThat(lines("rans-stream", RansStreamSlips.DecodesBackwards.class))
                .containsExactly("*1|7|1011|1|0; 2|7|10|1|1; 3|5|\"\"|0|1");
    }

    @Test
    void anOmegaCodeIsCutIntoGroups() {
        assertThat(lines("elias", MiswritesSixteen.class))
                .containsExactly("1|1|1|1; 2|2|10|10; *3|4|100|101; 4|16|10000|10000; 5|—|0|0");
    }

    @Test
    void packedBytesAreShownInBinary() {
        assertThat(lines("bit-packing", BitPackingSlips.LowestBitFirst.class))
                .containsExactly("*1|01001000|00010010; 2|10100000|00000101; 3|00000100|00000100");
    }

    @Test
    void anAdaptiveCodeIsCutAfterEachByte() {
        assertThat(lines("adaptive-huffman", AdaptiveHuffmanSlips.NeverSwaps.class))
                .containsExactly("1|97|01100001|01100001; 2|98|001100010|001100010; 3|98|01|01; *4|98|1|01");
    }

    @Test
    void aMisreadTreeAndAnUnevenOneStandBesideRightOnes() {
        assertThat(lines("huffman-file", HuffmanFileSlips.ReadsSignedSymbols.class))
                .containsExactly("*-128[\"\", d=0]", "*128[\"\", d=0]");
        assertThat(lines("shannon-fano", ShannonFanoSlips.CutsAfterTheMiddle.class))
                .satisfiesExactly(
                        yours -> assertThat(yours).startsWith("Σ39(Σ28("),
                        right -> assertThat(right).startsWith("Σ39(Σ22("));
    }

    private static List<RenderedFigure> figures(String id, Class<?> sample) {
        try (Grading grading = new Grading(Grading.exercise(id))) {
            List<RenderedFigure> figures = grading.gradeHere(sample).checks().stream()
                    .map(CheckResult::counterexample)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow()
                    .figures();
            assertThat(figures.toString()).as("keys without a message").doesNotContain("figure.");
            return figures;
        }
    }

    private static List<String> lines(String id, Class<?> sample) {
        return figures(id, sample).stream().map(FiguresTest::line).toList();
    }

    private static String line(RenderedFigure figure) {
        return figure.tree() != null
                ? line(figure.tree())
                : figure.table().rows().stream()
                        .map(row -> (row.marked() ? "*" : "") + String.join("|", row.cells()))
                        .collect(Collectors.joining("; "));
    }

    private static String line(RenderedFigure.Node node) {
        String below = node.children().stream().map(FiguresTest::line).collect(Collectors.joining(" ", "(", ")"));
        return (node.marked() ? "*" : "")
                + node.label()
                + (node.notes().isEmpty() ? "" : node.notes())
                + (node.children().isEmpty() ? "" : below);
    }
}
