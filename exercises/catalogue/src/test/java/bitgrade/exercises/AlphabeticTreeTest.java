package bitgrade.exercises;

import bitgrade.api.AlphabeticTree;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.reference.AlphabeticTreeReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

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

    @Slip("hint.neighbours")
    static class JoinsTheLightestWithItsLighterNeighbour extends MemoAndLastCut {
        @Override
        public Tree alphaOptimal(int[] q) {
            List<Tree> row = new ArrayList<>();
            List<Long> weights = new ArrayList<>();
            for (int weight : q) {
                row.add(new Tree.Leaf(row.size()));
                weights.add((long) weight);
            }
            while (row.size() > 1) {
                int at = weights.indexOf(Collections.min(weights));
                if (at == row.size() - 1 || (at > 0 && weights.get(at - 1) <= weights.get(at + 1))) {
                    at--;
                }
                row.add(at, new Tree.Node(row.remove(at), row.remove(at)));
                weights.add(at, weights.remove(at) + weights.remove(at));
            }
            return row.get(0);
        }
    }

    @Slip("hint.neighbours")
    static class ShiftsArraysOverTheLightestPair extends MemoAndLastCut {
        @Override
        public Tree alphaOptimal(int[] q) {
            Tree[] row = IntStream.range(0, q.length).mapToObj(Tree.Leaf::new).toArray(Tree[]::new);
            long[] weights = Arrays.stream(q).asLongStream().toArray();
            for (int last = q.length - 1; last > 0; last--) {
                int at = last;
                for (int i = last - 1; i > 0; i--) {
                    at = weights[i - 1] + weights[i] < weights[at - 1] + weights[at] ? i : at;
                }
                row[at - 1] = new Tree.Node(row[at - 1], row[at]);
                weights[at - 1] += weights[at];
                System.arraycopy(row, at + 1, row, at, last - at);
                System.arraycopy(weights, at + 1, weights, at, last - at);
            }
            return row[0];
        }
    }

    @Slip("hint.halfTheWeight")
    static class TakesWhatFitsInHalf extends MemoAndLastCut {
        @Override
        public Tree alphaOptimal(int[] q) {
            return halve(q, 0, q.length - 1);
        }

        private static Tree halve(int[] q, int first, int last) {
            if (first == last) {
                return new Tree.Leaf(first);
            }
            long half = Arrays.stream(q, first, last + 1).asLongStream().sum() / 2;
            int end = first;
            for (long taken = q[first]; end + 1 < last && taken + q[end + 1] <= half; taken += q[end]) {
                end++;
            }
            return new Tree.Node(halve(q, first, end), halve(q, end + 1, last));
        }
    }

    @Slip("hint.noMemo")
    static class BuildsEveryCandidate extends MemoAndLastCut {
        record Priced(Tree tree, long cost) {}

        @Override
        public Tree alphaOptimal(int[] q) {
            return cheapest(q, 0, q.length - 1).tree();
        }

        private static Priced cheapest(int[] q, int first, int last) {
            Priced best = new Priced(new Tree.Leaf(first), first == last ? 0 : Long.MAX_VALUE);
            long weight = 0;
            for (int i = first; i <= last; i++) {
                weight += q[i];
            }
            for (int end = last - 1; end >= first; end--) {
                Priced left = cheapest(q, first, end);
                Priced right = cheapest(q, end + 1, last);
                if (left.cost() + right.cost() + weight < best.cost()) {
                    best = new Priced(new Tree.Node(left.tree(), right.tree()), left.cost() + right.cost() + weight);
                }
            }
            return best;
        }
    }
}
