package bitgrade.exercises.integerstree;

import bitgrade.api.IntegersTree;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.TreeFigures;
import java.util.List;

/** Shows the student's tree beside the right one. */
public final class IntegersTreeFigures implements Illustrator<IntegersTree> {
    @Override
    public List<Figure> draw(FailedCall<IntegersTree> call) {
        return TreeFigures.compared(call);
    }
}
