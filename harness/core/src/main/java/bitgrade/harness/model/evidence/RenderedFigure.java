package bitgrade.harness.model.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree or a table that illustrates a counterexample, in the language of the run. */
public record RenderedFigure(
        String caption, @Nullable Node tree, @Nullable Table table) {
    /**
     * A node of a tree.
     *
     * @param notes the lines under the label
     * @param edge the label of the edge from the parent
     * @param cut whether the nodes below this one are left out
     */
    public record Node(
            String label, List<String> notes, String edge, boolean marked, boolean cut, List<Node> children) {}

    /** Rows with one cell for each header. */
    public record Table(List<String> headers, List<Row> rows) {}

    /** A row of a table. */
    public record Row(List<String> cells, boolean marked) {}
}
