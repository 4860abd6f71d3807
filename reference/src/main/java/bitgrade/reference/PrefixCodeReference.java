package bitgrade.reference;

import bitgrade.api.PrefixCode;
import bitgrade.api.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Encodes by searching the tree for each symbol, and decodes by walking down it, one step for each bit. */
public class PrefixCodeReference implements PrefixCode {
    @Override
    public Optional<String> path(Tree tree, int symbol) {
        StringBuilder upward = new StringBuilder();
        return find(tree, symbol, upward) ? Optional.of(upward.reverse().toString()) : Optional.empty();
    }

    /** Writes the steps on the way back from the leaf, so that a dead end leaves nothing to undo. */
    private static boolean find(Tree tree, int symbol, StringBuilder upward) {
        if (!(tree instanceof Tree.Node node)) {
            return ((Tree.Leaf) tree).symbol() == symbol;
        }
        if (find(node.left(), symbol, upward)) {
            upward.append('0');
            return true;
        }
        if (find(node.right(), symbol, upward)) {
            upward.append('1');
            return true;
        }
        return false;
    }

    @Override
    public String encode(Tree tree, int[] word) {
        StringBuilder bits = new StringBuilder();
        for (int symbol : word) {
            bits.append(path(tree, symbol).orElseThrow(() -> new IllegalArgumentException("No leaf for " + symbol)));
        }
        return bits.toString();
    }

    @Override
    public int[] decode(Tree tree, String bits) {
        IntStream.Builder word = IntStream.builder();
        int next = 0;
        while (next < bits.length()) {
            Tree place = tree;
            while (place instanceof Tree.Node node) {
                if (next == bits.length()) {
                    throw new IllegalArgumentException("The bits stop inside a code");
                }
                place = bits.charAt(next++) == '0' ? node.left() : node.right();
            }
            word.add(((Tree.Leaf) place).symbol());
        }
        return word.build().toArray();
    }

    @Override
    public boolean isPrefixFree(List<String> codes) {
        // In dictionary order, the codes that start with a code come right after it.
        List<String> sorted = codes.stream().sorted().toList();
        for (int i = 1; i < sorted.size(); i++) {
            if (sorted.get(i).startsWith(sorted.get(i - 1))) {
                return false;
            }
        }
        return true;
    }
}
