package bitgrade.exercises;

import bitgrade.api.Tree;
import bitgrade.api.TreeWalks;
import bitgrade.authoring.Slip;
import bitgrade.reference.TreeWalksReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

class TreeWalksTest extends ExerciseTest {
    TreeWalksTest() {
        super("tree-walks");
    }

    @Right
    static class ByLevels implements TreeWalks {
        @Override
        public int leaves(Tree tree) {
            return depthFirst(tree).length;
        }

        @Override
        public int nodes(Tree tree) {
            return leaves(tree) - 1;
        }

        @Override
        public int height(Tree tree) {
            return levels(tree).size() - 1;
        }

        @Override
        public int[] depthFirst(Tree tree) {
            return byStack(tree, false);
        }

        @Override
        public int[] breadthFirst(Tree tree) {
            return symbols(levels(tree).stream().flatMap(List::stream).toList());
        }

        static int[] byStack(Tree tree, boolean leftFirst) {
            List<Tree> seen = new ArrayList<>();
            Deque<Tree> stack = new ArrayDeque<>(List.of(tree));
            while (!stack.isEmpty()) {
                seen.add(stack.peek());
                if (stack.pop() instanceof Tree.Node node) {
                    stack.push(leftFirst ? node.left() : node.right());
                    stack.push(leftFirst ? node.right() : node.left());
                }
            }
            return symbols(seen);
        }

        static List<List<Tree>> levels(Tree tree) {
            List<List<Tree>> levels = new ArrayList<>();
            for (List<Tree> level = List.of(tree); !level.isEmpty(); ) {
                levels.add(level);
                List<Tree> next = new ArrayList<>();
                for (Tree each : level) {
                    if (each instanceof Tree.Node node) {
                        next.addAll(List.of(node.left(), node.right()));
                    }
                }
                level = next;
            }
            return levels;
        }

        static int[] symbols(List<Tree> trees) {
            return trees.stream()
                    .filter(Tree.Leaf.class::isInstance)
                    .mapToInt(leaf -> ((Tree.Leaf) leaf).symbol())
                    .toArray();
        }
    }

    @Faulty
    static class FollowsTheSideWithMoreLeaves extends TreeWalksReference {
        @Override
        public int height(Tree tree) {
            return tree instanceof Tree.Node node
                    ? 1 + height(leaves(node.left()) > leaves(node.right()) ? node.left() : node.right())
                    : 0;
        }
    }

    @Faulty
    static class StopsJustShortOfTheDeepest extends TreeWalksReference {
        @Override
        public int height(Tree tree) {
            return Math.min(9_999, super.height(tree));
        }
    }

    @Faulty
    static class HeightOfTheLeftEdge extends TreeWalksReference {
        @Override
        public int height(Tree tree) {
            return tree instanceof Tree.Node node ? 1 + height(node.left()) : 0;
        }
    }

    @Faulty
    static class SymbolsAsChars extends TreeWalksReference {
        @Override
        public int[] depthFirst(Tree tree) {
            return Arrays.stream(super.depthFirst(tree))
                    .map(symbol -> (char) symbol)
                    .toArray();
        }
    }

    @Slip("hint.nodes")
    static class CountsEverything extends ByLevels {
        @Override
        public int nodes(Tree tree) {
            return levels(tree).stream().mapToInt(List::size).sum();
        }
    }

    @Slip("hint.height")
    static class NumberOfLevels extends ByLevels {
        @Override
        public int height(Tree tree) {
            return levels(tree).size();
        }
    }

    @Slip("hint.mirror")
    static class PushesLeftFirst extends ByLevels {
        @Override
        public int[] depthFirst(Tree tree) {
            return byStack(tree, true);
        }
    }

    @Slip("hint.levels")
    static class StackForAQueue extends ByLevels {
        @Override
        public int[] breadthFirst(Tree tree) {
            return byStack(tree, true);
        }
    }

    @Slip("hint.kept")
    static class ListInAField extends TreeWalksReference {
        private final List<Tree> seen = new ArrayList<>();

        @Override
        public int[] depthFirst(Tree tree) {
            visit(tree);
            return ByLevels.symbols(seen);
        }

        private void visit(Tree tree) {
            seen.add(tree);
            if (tree instanceof Tree.Node node) {
                visit(node.left());
                visit(node.right());
            }
        }
    }
}
