package bitgrade.authoring;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree or a table that shows why an answer is wrong, such as {@code Figure.tree(root).captioned("Costs {0}", 25)}.
 *
 * <p>The caption and the headers are keys in the exercise's messages, or else the text itself; in all of them {@code
 * {0}} is the first argument. A figure too large to read is cut down to the part around its first mark, or left out.
 *
 * @param root null for a table
 * @param markedRow counted from 0, or -1 for none
 */
public record Figure(
        String caption,
        List<String> arguments,
        @Nullable Node root,
        List<String> headers,
        List<List<String>> rows,
        int markedRow) {
    /**
     * A node of a tree, such as {@code Node.of("+", left.by("0"), right.by("1")).noting("depth 0")}.
     *
     * @param edge the label of the edge from the parent
     */
    public record Node(String label, List<String> notes, String edge, boolean marked, List<Node> children) {
        /** A node with its children, from left to right. */
        public static Node of(Object label, Node... children) {
            return new Node(String.valueOf(label), List.of(), "", false, List.of(children));
        }

        /** This node with short lines under its label. */
        public Node noting(Object... lines) {
            return new Node(label, texts(Arrays.asList(lines)), edge, marked, children);
        }

        /** This node with a label on the edge that leads to it. */
        public Node by(Object edgeLabel) {
            return new Node(label, notes, String.valueOf(edgeLabel), marked, children);
        }

        /** This node, marked as a place to look at if the condition holds. */
        public Node markedIf(boolean condition) {
            return new Node(label, notes, edge, condition, children);
        }
    }

    /** The tree below a node. */
    public static Figure tree(Node root) {
        return new Figure("", List.of(), root, List.of(), List.of(), -1);
    }

    /** Each row has one value for each header. */
    public static Figure table(List<String> headers, List<? extends List<?>> rows) {
        List<List<String>> cells = rows.stream().map(Figure::texts).toList();
        return new Figure("", List.of(), null, List.copyOf(headers), cells, -1);
    }

    /** This figure with a caption; the values also fill in its headers. */
    public Figure captioned(String text, Object... values) {
        return new Figure(text, texts(Arrays.asList(values)), root, headers, rows, markedRow);
    }

    /** This table with one row marked. */
    public Figure marking(int row) {
        return new Figure(caption, arguments, root, headers, rows, row);
    }

    private static List<String> texts(List<?> values) {
        return values.stream().map(String::valueOf).toList();
    }
}
