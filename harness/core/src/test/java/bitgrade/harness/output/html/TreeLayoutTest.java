package bitgrade.harness.output.html;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.evidence.RenderedFigure.Node;
import bitgrade.harness.output.html.TreeLayout.Box;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TreeLayoutTest {
    private final Random random = new Random(5);

    private Node any(int depth) {
        List<Node> children = Stream.generate(() -> any(depth - 1))
                .limit(depth == 0 ? 0 : random.nextInt(4))
                .toList();
        List<String> notes = Collections.nCopies(random.nextInt(3), "note");
        return new Node("x".repeat(random.nextInt(20)), notes, "", false, random.nextBoolean(), children);
    }

    private static boolean apart(Box one, Box other) {
        return 2 * Math.abs(one.x() - other.x()) > one.width() + other.width()
                || one.y() + one.height() < other.y()
                || other.y() + other.height() < one.y();
    }

    @Test
    void boxesStayInsideAndApart() {
        for (int i = 0; i < 100; i++) {
            TreeLayout layout = TreeLayout.of(any(3));
            for (Box box : layout.boxes()) {
                assertThat(box.x()).isBetween(box.width() / 2, layout.width() - box.width() / 2);
                assertThat(box.y() + box.height()).isLessThan(layout.height());
                assertThat(layout.boxes())
                        .filteredOn(other -> !apart(box, other))
                        .containsExactly(box);
            }
        }
    }
}
