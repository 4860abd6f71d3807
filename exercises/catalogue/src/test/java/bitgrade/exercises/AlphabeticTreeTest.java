package bitgrade.exercises;

import bitgrade.api.AlphabeticTree;
import bitgrade.api.Tree;
import bitgrade.reference.AlphabeticTreeReference;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class AlphabeticTreeTest extends ExerciseTest {
    AlphabeticTreeTest() {
        super("alphabetic-tree");
    }

    @Right
    static class MemoAndLastCut implements AlphabeticTree {
        record Best(Tree tree, long cost) {}

        @Override
        public Tree alphaOptimal(int[] q) {
            return best(q, 0, q.length, new HashMap<>()).tree();
        }

        Best best(int[] q, int from, int to, Map<List<Integer>, Best> memo) {
            List<Integer> run = List.of(from, to);
            if (!memo.containsKey(run)) {
                memo.put(run, solve(q, from, to, memo));
            }
            return memo.get(run);
        }

        Best solve(int[] q, int from, int to, Map<List<Integer>, Best> memo) {
            long weight = Arrays.stream(q, from, to).asLongStream().sum();
            Best best = new Best(new Tree.Leaf(from), to - from == 1 ? 0 : Long.MAX_VALUE);
            for (int cut = from + 1; cut < to; cut++) {
                Best left = best(q, from, cut, memo);
                Best right = best(q, cut, to, memo);
                if (left.cost() + right.cost() + weight <= best.cost()) {
                    best = new Best(new Tree.Node(left.tree(), right.tree()), left.cost() + right.cost() + weight);
                }
            }
            return best;
        }

        @Override
        public String shape(Tree tree) {
            return tree instanceof Tree.Node node ? "0" + shape(node.left()) + shape(node.right()) : "1";
        }

        @Override
        public Tree fromShape(String bits) {
            int symbol = bits.replace("0", "").length();
            Deque<Tree> stack = new ArrayDeque<>();
            for (int i = bits.length() - 1; i >= 0; i--) {
                if (bits.charAt(i) == '0' && stack.size() < 2) {
                    throw new IllegalArgumentException();
                }
                stack.push(bits.charAt(i) == '1' ? new Tree.Leaf(--symbol) : new Tree.Node(stack.pop(), stack.pop()));
            }
            if (stack.size() != 1) {
                throw new IllegalArgumentException();
            }
            return stack.pop();
        }
    }

    @Slow
    static class NoMemo extends MemoAndLastCut {
        @Override
        Best best(int[] q, int from, int to, Map<List<Integer>, Best> memo) {
            return solve(q, from, to, memo);
        }
    }

    @Slow
    static class WeighsTheRunForEachCut extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            long[][] cost = new long[q.length][q.length];
            Tree[][] best = new Tree[q.length][q.length];
            for (int last = 0; last < q.length; last++) {
                best[last][last] = new Tree.Leaf(last);
                for (int first = last - 1; first >= 0; first--) {
                    for (int cut = first; cut < last; cut++) {
                        long total = cost[first][cut] + cost[cut + 1][last];
                        for (int symbol = first; symbol <= last; symbol++) {
                            total += q[symbol];
                        }
                        if (cut == first || total < cost[first][last]) {
                            cost[first][last] = total;
                            best[first][last] = new Tree.Node(best[first][cut], best[cut + 1][last]);
                        }
                    }
                }
            }
            return best[0][q.length - 1];
        }
    }

    @Faulty
    static class KeepsTheMemo extends MemoAndLastCut {
        private final Map<List<Integer>, Best> memo = new HashMap<>();

        @Override
        public Tree alphaOptimal(int[] q) {
            return best(q, 0, q.length, memo).tree();
        }
    }

    @Faulty
    static class RoundsToFloat extends AlphabeticTreeReference {
        @Override
        public Tree alphaOptimal(int[] q) {
            return super.alphaOptimal(
                    Arrays.stream(q).map(weight -> (int) (float) weight).toArray());
        }
    }

    @Faulty
    static class OnlyCountsTheBits extends AlphabeticTreeReference {
        @Override
        public Tree fromShape(String bits) {
            boolean countsFit = 2 * bits.replace("0", "").length() == bits.length() + 1;
            return super.fromShape(countsFit && bits.startsWith("1") ? "1" : bits);
        }
    }
}
