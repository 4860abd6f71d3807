package bitgrade.exercises.optimaltree;

import bitgrade.api.Count;
import bitgrade.api.OptimalTree;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.TreeFigures;
import java.util.List;

/** Shows the student's tree beside one of least cost. */
public final class OptimalTreeFigures implements Illustrator<OptimalTree> {
    @Override
    public List<Figure> draw(FailedCall<OptimalTree> call) {
        List<?> counts = call.argument(0, List.class);
        return TreeFigures.weighed(call, counts.stream().map(Count.class::cast).toList(), false);
    }
}
