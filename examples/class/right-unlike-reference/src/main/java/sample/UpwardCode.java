package sample;

import bitgrade.api.PrefixCode;
import bitgrade.api.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads each code upwards, from its leaf to the root. */
public class UpwardCode implements PrefixCode {
    private static final class Place {
        final Tree tree;
        final Place parent;
        final char bit;

        Place(Tree tree, Place parent, char bit) {
            this.tree = tree;
            this.parent = parent;
            this.bit = bit;
        }

        String code() {
            StringBuilder bits = new StringBuilder();
            for (Place at = this; at.parent != null; at = at.parent) {
                bits.append(at.bit);
            }
            return bits.reverse().toString();
        }
    }

    private static Map<Integer, Place> leaves(Tree tree) {
        Map<Integer, Place> leaves = new HashMap<>();
        Deque<Place> waiting = new ArrayDeque<>(List.of(new Place(tree, null, ' ')));
        while (!waiting.isEmpty()) {
            Place place = waiting.remove();
            if (place.tree instanceof Tree.Node node) {
                waiting.add(new Place(node.left(), place, '0'));
                waiting.add(new Place(node.right(), place, '1'));
            } else {
                leaves.put(((Tree.Leaf) place.tree).symbol(), place);
            }
        }
        return leaves;
    }

    public Optional<String> path(Tree tree, int symbol) {
        return Optional.ofNullable(leaves(tree).get(symbol)).map(Place::code);
    }

    public String encode(Tree tree, int[] word) {
        Map<Integer, Place> leaves = leaves(tree);
        StringBuilder bits = new StringBuilder();
        for (int symbol : word) {
            if (!leaves.containsKey(symbol)) {
                throw new IllegalArgumentException("no leaf " + symbol);
            }
            bits.append(leaves.get(symbol).code());
        }
        return bits.toString();
    }

    public int[] decode(Tree tree, String bits) {
        IntStream.Builder word = IntStream.builder();
        int next = 0;
        while (next < bits.length()) {
            Tree at = tree;
            while (at instanceof Tree.Node node) {
                if (next == bits.length()) {
                    throw new IllegalArgumentException("the last code is cut short");
                }
                at = bits.charAt(next++) == '0' ? node.left() : node.right();
            }
            word.add(((Tree.Leaf) at).symbol());
        }
        return word.build().toArray();
    }

    public boolean isPrefixFree(List<String> codes) {
        List<String> sorted = codes.stream().sorted().toList();
        return IntStream.range(1, sorted.size()).noneMatch(i -> sorted.get(i).startsWith(sorted.get(i - 1)));
    }
}
