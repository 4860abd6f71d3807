package bitgrade.exercises.prefixcode;

import static bitgrade.exercises.trees.Trees.leaf;
import static bitgrade.exercises.trees.Trees.node;

import bitgrade.api.PrefixCode;
import bitgrade.api.Tree;
import bitgrade.authoring.Choices;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Symbols;
import bitgrade.exercises.trees.Trees;
import bitgrade.exercises.trees.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Trees with a symbol to find, a word to encode or bits to decode. */
final class PrefixCodeInputs {
    static final Tree THREE_LEAVES = node(leaf(0), node(leaf(1), leaf(2)));

    /** The codes of the statement for A to H. They leave the path 100 free, so it leads to I. */
    static final Tree LETTERS = node(
            node(leaf('B'), leaf('A')),
            node(
                    node(leaf('I'), node(leaf('C'), leaf('D'))),
                    node(node(leaf('E'), leaf('F')), node(leaf('G'), leaf('H')))));

    record Search(Tree tree, int symbol) {}

    record Word(Tree tree, int... symbols) {
        Bits encodedBy(PrefixCode code) {
            return new Bits(tree, code.encode(tree, symbols));
        }
    }

    record Bits(Tree tree, String bits) {}

    private PrefixCodeInputs() {}

    static Word letters(String text) {
        return new Word(LETTERS, text.chars().toArray());
    }

    static Word highWord() {
        Tree tree = Trees.withHighestSymbols();
        return new Word(
                tree,
                Leaves.symbols(tree).stream()
                        .flatMapToInt(symbol -> IntStream.of(symbol, symbol))
                        .toArray());
    }

    static Word longWord(int length) {
        return new Word(LETTERS, Weights.scattered(length, 'A', 'I'));
    }

    /** A deepest symbol of a very deep tree, between two shallow ones. */
    static Word deepWord(int depth) {
        return new Word(Trees.zigzag(depth + 1), 0, (depth + 1) / 2, depth);
    }

    /** Each symbol of each small tree, and one that it lacks. */
    static List<Search> smallestSearches() {
        return Trees.all(1, 4).stream()
                .flatMap(tree ->
                        IntStream.rangeClosed(0, Leaves.of(tree).size()).mapToObj(symbol -> new Search(tree, symbol)))
                .toList();
    }

    static List<Word> smallestWords() {
        List<Word> words = new ArrayList<>();
        for (Tree tree : Trees.all(2, 3)) {
            words.add(new Word(tree));
            Weights.all(2, 0, Leaves.of(tree).size() - 1).forEach(symbols -> words.add(new Word(tree, symbols)));
        }
        return words;
    }

    static Search anySearch(Choices choices) {
        Tree tree = Trees.any(choices, 1, 16, Symbols.MAX);
        return new Search(
                tree, choices.between(0, 4) == 3 ? absent(choices, tree) : choices.pick(Leaves.symbols(tree)));
    }

    static Word anyWord(Choices choices) {
        Tree tree = Trees.any(choices, 2, 16, Symbols.MAX);
        List<Integer> symbols = Leaves.symbols(tree);
        return new Word(tree, choices.ints(0, 20, c -> c.pick(symbols)));
    }

    /** A word that has, half of the time, one symbol without a leaf. */
    static Word doubtfulWord(Choices choices) {
        Word word = anyWord(choices);
        if (!choices.flip()) {
            return word;
        }
        int[] symbols = Arrays.copyOf(word.symbols(), Math.max(1, word.symbols().length));
        symbols[choices.between(0, symbols.length - 1)] = absent(choices, word.tree());
        return new Word(word.tree(), symbols);
    }

    /** Any bits, which may or may not end with a whole code. */
    static Bits doubtfulBits(Choices choices) {
        return new Bits(Trees.any(choices, 2, 8, Symbols.MAX), choices.string(0, 20, "01"));
    }

    private static int absent(Choices choices, Tree tree) {
        List<Integer> present = Leaves.symbols(tree);
        int symbol = choices.flip() ? choices.pick(present) : 0;
        while (present.contains(symbol)) {
            symbol = (symbol + 1) % (Symbols.MAX + 1);
        }
        return symbol;
    }
}
