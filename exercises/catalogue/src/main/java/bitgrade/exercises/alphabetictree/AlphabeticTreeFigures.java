package bitgrade.exercises.alphabetictree;

import bitgrade.api.AlphabeticTree;
import bitgrade.api.Count;
import bitgrade.api.Tree;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.trees.TreeDrawing;
import bitgrade.exercises.trees.TreeFigures;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Shows the student's tree beside a right one, or the tree whose shape was asked for. */
public final class AlphabeticTreeFigures implements Illustrator<AlphabeticTree> {
    @Override
    public List<Figure> draw(FailedCall<AlphabeticTree> call) {
        return switch (call.method()) {
            case "alphaOptimal" -> TreeFigures.weighed(call, counts(call.argument(0, int[].class)), true);
            case "shape" -> List.of(shape(call));
            default -> TreeFigures.compared(call);
        };
    }

    private static List<Count> counts(int[] q) {
        return IntStream.range(0, q.length)
                .mapToObj(symbol -> new Count(symbol, q[symbol]))
                .toList();
    }

    private static Figure shape(FailedCall<AlphabeticTree> call) {
        Tree tree = call.argument(0, Tree.class);
        char[] right = call.expected(String.class).orElseThrow().toCharArray();
        int parting = call.actual(String.class)
                .map(yours -> Arrays.mismatch(yours.toCharArray(), right))
                .orElse(-1);
        List<Tree> marked = parting < 0 || parting >= right.length ? List.of() : List.of(nodeAt(tree, parting));
        return TreeDrawing.marking(marked).of(tree).captioned("figure.given");
    }

    /** The node that a bit of the shape stands for. */
    private static Tree nodeAt(Tree tree, int bit) {
        Deque<Tree> waiting = new ArrayDeque<>(List.of(tree));
        for (int i = 0; i < bit; i++) {
            if (waiting.pop() instanceof Tree.Node fork) {
                waiting.push(fork.right());
                waiting.push(fork.left());
            }
        }
        return waiting.pop();
    }
}
