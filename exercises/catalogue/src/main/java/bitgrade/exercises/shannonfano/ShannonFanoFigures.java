package bitgrade.exercises.shannonfano;

import bitgrade.api.Count;
import bitgrade.api.ShannonFano;
import bitgrade.api.Tree;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.TreeDrawing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Shows the student's tree beside a right one, with the sum below each node. Ties may differ, so nothing is marked. */
public final class ShannonFanoFigures implements Illustrator<ShannonFano> {
    @Override
    public List<Figure> draw(FailedCall<ShannonFano> call) {
        List<?> counts = call.argument(0, List.class);
        TreeDrawing drawing = TreeDrawing.marking(List.of())
                .weighing(
                        counts.stream().map(Count.class::cast).collect(Collectors.toMap(Count::symbol, Count::count)));
        List<Figure> figures = new ArrayList<>();
        call.actual(Tree.class).ifPresent(tree -> figures.add(drawing.of(tree).captioned("figure.yours")));
        call.expected(Tree.class).ifPresent(tree -> figures.add(drawing.of(tree).captioned("figure.right")));
        return figures;
    }
}
