package bitgrade.reference;

import bitgrade.api.HuffmanFile;
import bitgrade.api.Tree;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** Writes Huffman's tree for the data, and then the data in that code. */
public class HuffmanFileReference implements HuffmanFile {
    private static final int NODE = 0;
    private static final int LEAF = 1;
    private static final int SYMBOLS = 256;

    private record Weighted(Tree tree, int weight) {}

    @Override
    public byte[] writeTree(Tree tree) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        write(tree, out);
        return out.toByteArray();
    }

    @Override
    public Tree readTree(byte[] bytes) {
        return read(ByteBuffer.wrap(bytes));
    }

    @Override
    public byte[] compress(byte[] data) {
        if (data.length == 0) {
            return new byte[0];
        }
        Tree tree = optimalTree(data);
        String[] codes = new String[SYMBOLS];
        collectCodes(tree, "", codes);
        StringBuilder bits = new StringBuilder();
        for (byte value : data) {
            bits.append(codes[Byte.toUnsignedInt(value)]);
        }
        int padding = Math.floorMod(-bits.length(), 8);
        bits.append("0".repeat(padding));

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        write(tree, file);
        for (int i = 0; i < bits.length(); i += 8) {
            file.write(Integer.parseInt(bits.substring(i, i + 8), 2));
        }
        file.write(padding);
        return file.toByteArray();
    }

    @Override
    public byte[] decompress(byte[] file) {
        if (file.length == 0) {
            return new byte[0];
        }
        ByteBuffer in = ByteBuffer.wrap(file);
        Tree root = read(in);
        int end = 8 * (file.length - 1) - file[file.length - 1];
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        Tree at = root;
        for (int i = 8 * in.position(); i < end; i++) {
            Tree.Node node = (Tree.Node) at;
            at = (file[i / 8] & (0x80 >> (i % 8))) == 0 ? node.left() : node.right();
            if (at instanceof Tree.Leaf leaf) {
                data.write(leaf.symbol());
                at = root;
            }
        }
        return data.toByteArray();
    }

    private static void write(Tree tree, ByteArrayOutputStream out) {
        if (tree instanceof Tree.Node node) {
            out.write(NODE);
            write(node.left(), out);
            write(node.right(), out);
        } else {
            out.write(LEAF);
            out.write(((Tree.Leaf) tree).symbol());
        }
    }

    private static Tree read(ByteBuffer in) {
        return in.get() == LEAF ? new Tree.Leaf(Byte.toUnsignedInt(in.get())) : new Tree.Node(read(in), read(in));
    }

    private static Tree optimalTree(byte[] data) {
        int[] counts = new int[SYMBOLS];
        for (byte value : data) {
            counts[Byte.toUnsignedInt(value)]++;
        }
        Queue<Weighted> forest = new PriorityQueue<>(Comparator.comparingInt(Weighted::weight));
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            if (counts[symbol] > 0) {
                forest.add(new Weighted(new Tree.Leaf(symbol), counts[symbol]));
            }
        }
        if (forest.size() == 1) {
            // A lone leaf has an empty code, which could not tell how long the data is.
            forest.add(new Weighted(new Tree.Leaf(data[0] == 0 ? 1 : 0), 0));
        }
        while (forest.size() > 1) {
            Weighted left = forest.remove();
            Weighted right = forest.remove();
            forest.add(new Weighted(new Tree.Node(left.tree(), right.tree()), left.weight() + right.weight()));
        }
        return forest.remove().tree();
    }

    private static void collectCodes(Tree tree, String path, String[] codes) {
        if (tree instanceof Tree.Node node) {
            collectCodes(node.left(), path + '0', codes);
            collectCodes(node.right(), path + '1', codes);
        } else {
            codes[((Tree.Leaf) tree).symbol()] = path;
        }
    }
}
