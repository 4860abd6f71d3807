package bitgrade.harness.engine.differential.wording;

import bitgrade.authoring.Figure.Node;
import bitgrade.harness.model.evidence.RenderedFigure;
import bitgrade.harness.support.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns what an illustrator drew into the figures of a result. */
public final class FigureFitter {
    private static final int MAX_FIGURES = 4;
    private static final int MAX_NODES = 39;
    private static final int MAX_DEPTH = 12;
    private static final int MAX_NOTES = 4;
    private static final int DEPTH_OF_A_PART = 3;
    private static final int LEVELS_ABOVE_THE_MARK = 2;
    private static final int MAX_ROWS = 20;
    private static final int MAX_COLUMNS = 12;
    private static final int LETTERS_IN_A_NODE = 20;
    private static final int LETTERS_IN_A_CELL = 64;
    private static final int LETTERS_IN_A_CAPTION = 600;

    private final Messages exerciseMessages;
    private final Messages messages;

    public FigureFitter(Messages exerciseMessages, Locale language) {
        this.exerciseMessages = exerciseMessages;
        this.messages = Messages.of(FigureFitter.class, language);
    }

    public List<RenderedFigure> of(List<bitgrade.authoring.Figure> drawn) {
        return drawn.stream()
                .flatMap(figure -> fit(figure).stream())
                .limit(MAX_FIGURES)
                .toList();
    }

    private Optional<RenderedFigure> fit(bitgrade.authoring.Figure figure) {
        String caption = cut(exerciseMessages.getOrLiteral(figure.caption(), figure.arguments()), LETTERS_IN_A_CAPTION);
        Node root = figure.root();
        return root == null ? table(caption, figure) : tree(caption, root);
    }

    private Optional<RenderedFigure> table(String caption, bitgrade.authoring.Figure table) {
        int size = table.rows().size();
        int columns = table.headers().size();
        if (size == 0
                || (size > MAX_ROWS && table.markedRow() < 0)
                || columns > MAX_COLUMNS
                || table.rows().stream().anyMatch(row -> row.size() != columns)) {
            return Optional.empty();
        }
        int from = Math.max(0, Math.min(table.markedRow() - MAX_ROWS / 2, size - MAX_ROWS));
        List<RenderedFigure.Row> rows = IntStream.range(from, Math.min(size, from + MAX_ROWS))
                .mapToObj(i ->
                        new RenderedFigure.Row(cut(table.rows().get(i), LETTERS_IN_A_CELL), i == table.markedRow()))
                .toList();
        List<String> headers = table.headers().stream()
                .map(header -> cut(exerciseMessages.getOrLiteral(header, table.arguments()), LETTERS_IN_A_CELL))
                .toList();
        return Optional.of(new RenderedFigure(
                size > MAX_ROWS ? messages.get("part", caption) : caption,
                null,
                new RenderedFigure.Table(headers, rows)));
    }

    private Optional<RenderedFigure> tree(String caption, Node root) {
        if (nodes(root, MAX_DEPTH + 1) <= MAX_NODES && nodes(root, MAX_DEPTH + 1) == nodes(root, MAX_DEPTH)) {
            return Optional.of(new RenderedFigure(caption, copy(root, MAX_DEPTH), null));
        }
        List<Node> path = new ArrayList<>();
        if (!reachesMark(root, path)) {
            return Optional.empty();
        }
        Node top = path.get(Math.max(0, path.size() - 1 - LEVELS_ABOVE_THE_MARK));
        return nodes(top, DEPTH_OF_A_PART) > MAX_NODES
                ? Optional.empty()
                : Optional.of(new RenderedFigure(messages.get("part", caption), copy(top, DEPTH_OF_A_PART), null));
    }

    /** How many nodes lie down to a depth. */
    private static int nodes(Node node, int depth) {
        int count = 1;
        for (int i = 0; depth > 0 && i < node.children().size(); i++) {
            count += nodes(node.children().get(i), depth - 1);
        }
        return count;
    }

    /** Extends the path down to the first marked node, if there is one. */
    private static boolean reachesMark(Node node, List<Node> path) {
        path.add(node);
        if (node.marked()) {
            return true;
        }
        for (Node child : node.children()) {
            if (reachesMark(child, path)) {
                return true;
            }
        }
        path.remove(path.size() - 1);
        return false;
    }

    private static RenderedFigure.Node copy(Node node, int depth) {
        List<Node> shown = depth == 0 ? List.of() : node.children();
        return new RenderedFigure.Node(
                cut(node.label(), LETTERS_IN_A_NODE),
                cut(node.notes().stream().limit(MAX_NOTES).toList(), LETTERS_IN_A_NODE),
                cut(node.edge(), LETTERS_IN_A_NODE),
                node.marked(),
                shown.size() < node.children().size(),
                shown.stream().map(child -> copy(child, depth - 1)).toList());
    }

    private static List<String> cut(List<String> lines, int letters) {
        return lines.stream().map(line -> cut(line, letters)).toList();
    }

    private static String cut(String text, int letters) {
        return text.length() <= letters
                ? text
                : text.substring(0, letters / 2) + "…" + text.substring(text.length() - letters / 2 + 1);
    }
}
