package bitgrade.exercises.cost;

import bitgrade.api.Cost;
import bitgrade.api.Tree;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.TreeDrawing;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Shows what each leaf adds to the cost. */
public final class CostFigures implements Illustrator<Cost> {
    @Override
    public List<Figure> draw(FailedCall<Cost> call) {
        Tree tree = call.argument(0, Tree.class);
        int[] q = call.argument(1, int[].class);
        Map<Integer, Integer> weights =
                Leaves.symbols(tree).stream().collect(Collectors.toMap(symbol -> symbol, symbol -> q[symbol]));
        return List.of(TreeDrawing.marking(List.of())
                .weighing(weights)
                .of(tree)
                .captioned("figure.given", call.expected(Long.class).orElseThrow()));
    }
}
