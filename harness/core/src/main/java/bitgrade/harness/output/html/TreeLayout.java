package bitgrade.harness.output.html;

import bitgrade.harness.model.evidence.RenderedFigure.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the nodes of a tree are drawn, in pixels, for a monospaced font of 13. Each subtree has a column to itself, so
 * nothing overlaps.
 *
 * @param boxes in preorder
 */
public record TreeLayout(int width, int height, List<Box> boxes) {
    private static final int LETTER = 8;
    private static final int LINE = 15;
    private static final int PADDING = 7;
    private static final int GAP = 8;
    private static final int EDGE = 30;

    /** The box around the lines of a node; {@code x} is its middle and {@code y} its top. */
    public record Box(Node node, List<String> lines, int x, int y, int width, int height, List<Box> children) {}

    static TreeLayout of(Node root) {
        List<Box> boxes = new ArrayList<>();
        collect(place(root, 0, GAP / 2, tallestParent(root) + EDGE), boxes);
        int bottom = boxes.stream().mapToInt(box -> box.y + box.height).max().orElseThrow();
        return new TreeLayout(column(root), bottom + GAP / 2, boxes);
    }

    private static Box place(Node node, int left, int top, int levelHeight) {
        List<Box> children = new ArrayList<>();
        int next = left + (column(node) - columnsBelow(node)) / 2;
        for (Node child : node.children()) {
            children.add(place(child, next, top + levelHeight, levelHeight));
            next += column(child);
        }
        int half = (width(node) + GAP) / 2;
        int middle = children.isEmpty() ? left : (children.get(0).x + children.get(children.size() - 1).x) / 2;
        int x = Math.max(left + half, Math.min(middle, left + column(node) - half));
        return new Box(node, lines(node), x, top, width(node), height(node), children);
    }

    private static void collect(Box box, List<Box> all) {
        all.add(box);
        box.children.forEach(child -> collect(child, all));
    }

    private static List<String> lines(Node node) {
        List<String> lines = new ArrayList<>(List.of(node.label()));
        lines.addAll(node.notes());
        if (node.cut()) {
            lines.add("…");
        }
        return lines;
    }

    private static int width(Node node) {
        return LETTER * lines(node).stream().mapToInt(String::length).max().orElseThrow() + 2 * PADDING;
    }

    private static int height(Node node) {
        return LINE * lines(node).size() + PADDING;
    }

    private static int column(Node node) {
        return Math.max(width(node) + GAP, columnsBelow(node));
    }

    private static int columnsBelow(Node node) {
        return node.children().stream().mapToInt(TreeLayout::column).sum();
    }

    private static int tallestParent(Node node) {
        return node.children().stream()
                .mapToInt(child -> Math.max(height(node), tallestParent(child)))
                .max()
                .orElse(0);
    }
}
