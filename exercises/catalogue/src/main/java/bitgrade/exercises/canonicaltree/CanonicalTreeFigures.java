package bitgrade.exercises.canonicaltree;

import bitgrade.api.CanonicalTree;
import bitgrade.api.Tree;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.TreeDrawing;
import bitgrade.exercises.trees.TreeFigures;
import java.util.ArrayList;
import java.util.List;

/** Shows the student's tree beside the right one, and then the tree that was given. */
public final class CanonicalTreeFigures implements Illustrator<CanonicalTree> {
    @Override
    public List<Figure> draw(FailedCall<CanonicalTree> call) {
        List<Figure> figures = new ArrayList<>(TreeFigures.compared(call));
        if (call.arguments().get(0) instanceof Tree given) {
            figures.add(TreeDrawing.marking(List.of()).of(given).captioned("figure.given"));
        }
        return figures;
    }
}
