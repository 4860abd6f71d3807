package bitgrade.exercises;

import bitgrade.api.PrefixCode;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.reference.PrefixCodeReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

class PrefixCodeTest extends ExerciseTest {
    PrefixCodeTest() {
        super("prefix-code");
    }

    @Right
    static class ByTable implements PrefixCode {
        @Override
        public Optional<String> path(Tree tree, int symbol) {
            return Optional.ofNullable(table(tree, "", new HashMap<>()).get(symbol));
        }

        @Override
        public String encode(Tree tree, int[] word) {
            Map<Integer, String> table = table(tree, "", new HashMap<>());
            String bits = "";
            for (int symbol : word) {
                if (!table.containsKey(symbol)) {
                    throw new NumberFormatException("a subclass will do");
                }
                bits += table.get(symbol);
            }
            return bits;
        }

        @Override
        public int[] decode(Tree tree, String bits) {
            Map<String, Integer> symbols = new HashMap<>();
            table(tree, "", new HashMap<>()).forEach((symbol, code) -> symbols.put(code, symbol));
            List<Integer> word = new LinkedList<>();
            String code = "";
            for (char bit : bits.toCharArray()) {
                code += bit;
                if (symbols.containsKey(code)) {
                    word.add(symbols.get(code));
                    code = "";
                }
            }
            if (!code.isEmpty()) {
                throw new IllegalArgumentException();
            }
            return word.stream().mapToInt(Integer::intValue).toArray();
        }

        @Override
        public boolean isPrefixFree(List<String> codes) {
            return codes.stream()
                    .allMatch(start -> codes.stream()
                                    .filter(code -> code.startsWith(start))
                                    .count()
                            == 1);
        }

        private static Map<Integer, String> table(Tree tree, String path, Map<Integer, String> table) {
            if (tree instanceof Tree.Node node) {
                return table(node.left(), path + "0", table(node.right(), path + "1", table));
            }
            table.put(((Tree.Leaf) tree).symbol(), path);
            return table;
        }
    }

    @Slow
    static class CopiesTheRestForEachBit extends PrefixCodeReference {
        @Override
        public int[] decode(Tree tree, String bits) {
            IntStream.Builder word = IntStream.builder();
            while (!bits.isEmpty()) {
                Tree place = tree;
                while (place instanceof Tree.Node node) {
                    if (bits.isEmpty()) {
                        throw new IllegalArgumentException();
                    }
                    place = bits.startsWith("0") ? node.left() : node.right();
                    bits = bits.substring(1);
                }
                word.add(((Tree.Leaf) place).symbol());
            }
            return word.build().toArray();
        }
    }

    @Faulty
    static class KeepsCodesOfEarlierTrees extends PrefixCodeReference {
        private final Map<Integer, Optional<String>> known = new HashMap<>();

        @Override
        public Optional<String> path(Tree tree, int symbol) {
            return known.computeIfAbsent(symbol, unknown -> super.path(tree, symbol));
        }
    }

    @Faulty
    static class DecodesToChars extends PrefixCodeReference {
        @Override
        public int[] decode(Tree tree, String bits) {
            return Arrays.stream(super.decode(tree, bits))
                    .map(symbol -> (char) symbol)
                    .toArray();
        }
    }

    @Faulty
    static class ComparesNeighboursOnly extends PrefixCodeReference {
        @Override
        public boolean isPrefixFree(List<String> codes) {
            return IntStream.range(1, codes.size()).allMatch(i -> super.isPrefixFree(codes.subList(i - 1, i + 1)));
        }
    }

    @Slip("hint.reversed")
    static class AppendsOnTheWayUp extends ByTable {
        @Override
        public Optional<String> path(Tree tree, int symbol) {
            if (tree instanceof Tree.Node node) {
                return path(node.right(), symbol)
                        .map(below -> below + "1")
                        .or(() -> path(node.left(), symbol).map(below -> below + "0"));
            }
            return ((Tree.Leaf) tree).symbol() == symbol ? Optional.of("") : Optional.empty();
        }
    }

    @Slip("hint.reversed")
    static class OnlyEncodePrepends extends ByTable {
        @Override
        public String encode(Tree tree, int[] word) {
            Map<Integer, String> codes = new HashMap<>();
            gather(tree, "", codes);
            StringBuilder bits = new StringBuilder();
            for (int symbol : word) {
                bits.append(Optional.ofNullable(codes.get(symbol)).orElseThrow(IllegalArgumentException::new));
            }
            return bits.toString();
        }

        private static void gather(Tree tree, String code, Map<Integer, String> codes) {
            if (tree instanceof Tree.Node node) {
                gather(node.left(), "0" + code, codes);
                gather(node.right(), "1" + code, codes);
            } else {
                codes.put(((Tree.Leaf) tree).symbol(), code);
            }
        }
    }

    @Slip("hint.lastNotDecoded")
    static class LooksForALeafBeforeEachBit extends ByTable {
        @Override
        public int[] decode(Tree tree, String bits) {
            IntStream.Builder word = IntStream.builder();
            Tree here = tree;
            for (int i = 0; i < bits.length(); i++) {
                if (here instanceof Tree.Leaf leaf) {
                    word.add(leaf.symbol());
                    here = tree;
                }
                Tree.Node node = (Tree.Node) here;
                here = bits.charAt(i) == '1' ? node.right() : node.left();
            }
            return word.build().toArray();
        }
    }

    @Slip("hint.lastNotEncoded")
    static class StopsOneSymbolEarly extends ByTable {
        @Override
        public String encode(Tree tree, int[] word) {
            StringBuilder bits = new StringBuilder();
            for (int i = 1; i < word.length; i++) {
                bits.append(path(tree, word[i - 1]).orElseThrow(IllegalArgumentException::new));
            }
            return bits.toString();
        }
    }
}
