package bitgrade.exercises.huffmanfile;

import bitgrade.api.HuffmanFile;
import bitgrade.api.Tree;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.ByteData;
import bitgrade.exercises.inputs.EveryValue;
import bitgrade.exercises.inputs.Frequencies;
import bitgrade.exercises.trees.Leaves;
import bitgrade.exercises.trees.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trees, data, and files as other right solutions would write them. */
final class HuffmanFileInputs {
    /** Few enough to try every shape of tree. */
    private static final int MOST_DISTINCT = 6;

    private HuffmanFileInputs() {}

    static <I> Cases<I> fromTrees(Function<Tree, I> input) {
        return Cases.<I>of()
                .smallest(() -> Trees.all(1, 4).stream().map(input).toList())
                .edges(() -> Stream.of(
                                Trees.leaf(255),
                                Trees.node(Trees.leaf(127), Trees.leaf(128)),
                                Trees.node(Trees.leaf(1), Trees.leaf(0)))
                        .map(input)
                        .toList())
                .edges(() -> IntStream.range(0, 32)
                        .mapToObj(piece -> input.apply(Trees.relabelled(Trees.balanced(8), place -> 8 * piece + place)))
                        .toList())
                .random(20, c -> input.apply(Trees.any(c, 1, 9, 255)))
                .large(256, n -> input.apply(Trees.zigzag(n)));
    }

    static <I> Cases<I> fromData(Function<byte[], I> input) {
        return Cases.<I>of()
                .smallest(() -> ByteData.words(2, 3).stream().map(input).toList())
                .edges(() -> Stream.of(
                                ByteData.of(0),
                                ByteData.of(1, 1),
                                ByteData.of(255, 255, 255),
                                ByteData.of(0, 1, 0, 127, 128, 255),
                                ByteData.ascii("aaaaaaaa"),
                                ByteData.ascii("aaaaaaaaa"),
                                ByteData.ascii("abababab"),
                                ByteData.ascii("abcddcba"),
                                ByteData.ascii("aabbccddeeeee"),
                                ByteData.ascii("beautemonbeausouci"))
                        .map(input)
                        .toList())
                .edges(() -> EveryValue.words().stream().map(input).toList())
                .edges(() -> IntStream.of(2, '\n', ' ', '0', 'z', 127, 128, 254)
                        .mapToObj(value -> input.apply(ByteData.of(value, value)))
                        .toList());
    }

    static byte[] anyData(Choices choices) {
        return ByteData.overFew(choices, MOST_DISTINCT, 30);
    }

    /** Nine tenths are zeros. The rest has long codes, and is now the lighter side of the root, so their first bit flips. */
    static byte[] mostlyZeros(int length) {
        return Arrays.copyOf(ByteData.fibonacciRuns(length / 10), length);
    }

    /** A file of the data with any of its optimal trees. */
    static byte[] anyFile(Choices choices, byte[] data, HuffmanFile reference) {
        int[] counts = new int[256];
        for (byte value : data) {
            counts[Byte.toUnsignedInt(value)]++;
        }
        List<Integer> symbols = new ArrayList<>(Frequencies.usable(counts));
        if (symbols.size() == 1) {
            symbols.add((symbols.get(0) + choices.between(1, 255)) % 256);
        }
        List<Integer> falling = choices.shuffled(symbols).stream()
                .sorted(Comparator.comparingInt(symbol -> -counts[symbol]))
                .toList();
        TreeMap<Integer, List<Tree>> byCost = new TreeMap<>();
        for (Tree shape : Trees.all(symbols.size(), symbols.size())) {
            List<Integer> places = Leaves.of(shape).stream()
                    .sorted(Comparator.comparingInt(Leaves.Placed::depth))
                    .map(Leaves.Placed::symbol)
                    .toList();
            Tree tree = Trees.relabelled(shape, place -> falling.get(places.indexOf(place)));
            int cost = Leaves.of(tree).stream()
                    .mapToInt(leaf -> leaf.depth() * counts[leaf.symbol()])
                    .sum();
            byCost.computeIfAbsent(cost, unused -> new ArrayList<>()).add(tree);
        }
        Tree best = choices.pick(byCost.values().iterator().next());
        return file(choices.flip() ? mirror(best) : best, data, reference);
    }

    /** The file of the data with the mirror image of the reference's tree. */
    static byte[] mirroredFile(byte[] data, HuffmanFile reference) {
        byte[] file = reference.compress(data);
        return data.length == 0
                ? file
                : file(
                        mirror(reference.readTree(
                                Arrays.copyOf(file, Header.of(file).length()))),
                        data,
                        reference);
    }

    private static byte[] file(Tree tree, byte[] data, HuffmanFile reference) {
        byte[] start = reference.writeTree(tree);
        return Header.of(start).file(start, data);
    }

    private static Tree mirror(Tree tree) {
        return tree instanceof Tree.Node node ? Trees.node(mirror(node.right()), mirror(node.left())) : tree;
    }
}
