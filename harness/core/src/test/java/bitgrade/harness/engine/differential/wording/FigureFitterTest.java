package bitgrade.harness.engine.differential.wording;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.authoring.Figure;
import bitgrade.authoring.Figure.Node;
import bitgrade.harness.support.text.Messages;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FigureFitterTest {
    private final FigureFitter fitter = new FigureFitter(Messages.of(FigureFitter.class, Locale.FRENCH), Locale.FRENCH);

    private static Figure chain(int length, int marked) {
        Node node = Node.of(length);
        for (int depth = length - 1; depth >= 0; depth--) {
            node = Node.of(depth, node).markedIf(depth == marked);
        }
        return Figure.tree(node).captioned("{0} nodes", length);
    }

    @Test
    void aLargeTreeIsCutAroundItsMark() {
        var figure = fitter.of(List.of(chain(100, 50))).get(0);
        assertThat(figure.caption()).startsWith("100 nodes (Seule la partie");
        assertThat(figure.tree().label()).isEqualTo("48");
        var mark = figure.tree().children().get(0).children().get(0);
        assertThat(mark.marked()).isTrue();
        assertThat(mark.children())
                .singleElement()
                .matches(below -> below.cut() && below.children().isEmpty());
    }

    @Test
    void onlyASmallTreeIsShownWithoutAMark() {
        assertThat(fitter.of(List.of(chain(13, -1), chain(12, -1))))
                .extracting(figure -> figure.caption())
                .containsExactly("12 nodes");
    }

    @Test
    void aLongTableKeepsItsMarkedRow() {
        Figure table = Figure.table(
                List.of("n"), IntStream.range(0, 100).mapToObj(List::of).toList());
        for (int marked : new int[] {0, 50, 99}) {
            assertThat(fitter.of(List.of(table.marking(marked))).get(0).table().rows())
                    .hasSize(20)
                    .filteredOn(row -> row.marked())
                    .flatExtracting(row -> row.cells())
                    .containsExactly(String.valueOf(marked));
        }
    }
}
