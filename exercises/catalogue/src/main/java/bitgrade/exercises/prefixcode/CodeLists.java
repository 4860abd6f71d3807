package bitgrade.exercises.prefixcode;

import bitgrade.api.PrefixCode;
import bitgrade.api.Tree;
import bitgrade.authoring.Choices;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lists of codes, some prefix-free and some not. */
final class CodeLists {
    private CodeLists() {}

    static List<List<String>> smallest() {
        List<String> codes = List.of("0", "1", "00", "01", "10", "");
        List<List<String>> lists = new ArrayList<>();
        lists.add(List.of());
        codes.forEach(code -> lists.add(List.of(code)));
        codes.forEach(first -> codes.forEach(second -> lists.add(List.of(first, second))));
        return lists;
    }

    static List<List<String>> edges() {
        String pastLong = "10".repeat(35);
        return List.of(
                List.of("00", "1001"),
                List.of("1", "01", "001"),
                List.of("0", "10", "011"),
                List.of("01", "1", "01"),
                List.of("10", "10", "0"),
                List.of("0", "110", "110"),
                List.of("111", "0", "10", "111"),
                List.of("0", "10", "0"),
                List.of("011", "011"),
                List.of(pastLong + "0", pastLong + "1"),
                List.of("0" + pastLong, "1" + pastLong),
                List.of(pastLong + "0", "0", pastLong));
    }

    /** Some paths of a tree, in any order; half of the time with a code that starts, equals or extends one of them. */
    static List<String> any(Choices choices, PrefixCode reference) {
        Tree tree = Trees.anyShape(choices, 2, 14);
        List<Integer> symbols = choices.shuffled(Leaves.symbols(tree));
        List<String> codes = new ArrayList<>();
        for (int symbol : symbols.subList(0, choices.between(2, symbols.size()))) {
            codes.add(reference.path(tree, symbol).orElseThrow());
        }
        if (choices.flip()) {
            String extended = choices.pick(codes) + choices.string(0, 2, "01");
            codes.add(choices.between(0, codes.size()), extended.substring(0, choices.between(1, extended.length())));
        }
        return codes;
    }

    /** Different codes of one length, followed by some more. */
    static List<String> many(int count, String... more) {
        List<String> codes = new ArrayList<>();
        IntStream.range(0, count).forEach(i -> codes.add(Integer.toBinaryString((1 << 12) + i)));
        codes.addAll(List.of(more));
        return codes;
    }
}
