package bitgrade.exercises.prefixcode;

import bitgrade.api.PrefixCode;
import bitgrade.api.Tree;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.TreeDrawing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Shows the tree that was given, and marks the first symbol that went wrong. */
public final class PrefixCodeFigures implements Illustrator<PrefixCode> {
    @Override
    public List<Figure> draw(FailedCall<PrefixCode> call) {
        if (!(call.arguments().get(0) instanceof Tree tree)) {
            return List.of();
        }
        return List.of(
                TreeDrawing.markingSymbols(firstWrong(call, tree)).of(tree).captioned("figure.given"));
    }

    private static Set<Integer> firstWrong(FailedCall<PrefixCode> call, Tree tree) {
        if (call.method().equals("path")) {
            return Set.of(call.argument(1, Integer.class));
        }
        if (call.expected() instanceof int[] right && call.actual() instanceof int[] yours) {
            int at = Arrays.mismatch(right, yours);
            return at >= 0 && at < right.length ? Set.of(right[at]) : Set.of();
        }
        if (call.expected() instanceof String right && call.actual() instanceof String yours) {
            Map<Integer, Integer> lengths =
                    Leaves.of(tree).stream().collect(Collectors.toMap(Leaves.Placed::symbol, Leaves.Placed::depth));
            int from = 0;
            for (int symbol : call.argument(1, int[].class)) {
                int length = lengths.getOrDefault(symbol, 0);
                if (!yours.regionMatches(from, right, from, length)) {
                    return Set.of(symbol);
                }
                from += length;
            }
        }
        return Set.of();
    }
}
