package bitgrade.exercises;

import bitgrade.api.HuffmanFile;
import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.reference.BitPackingReference;
import bitgrade.reference.HuffmanFileReference;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

class HuffmanFileTest extends ExerciseTest {
    HuffmanFileTest() {
        super("huffman-file");
    }

    /** The lightest goes right, the newest wins a tie, and a lone byte is paired with its complement. */
    @Right
    static class MirroredWithStrings implements HuffmanFile {
        record Part(Tree tree, int weight) {}

        int symbol(char stored) {
            return stored;
        }

        void addPartner(List<Part> parts, int symbol) {
            parts.add(new Part(new Tree.Leaf(255 - symbol), 0));
        }

        int joined(int first, int second) {
            return first + second;
        }

        int weight(int count) {
            return count;
        }

        String stored(String code) {
            return code;
        }

        int padding(byte[] file) {
            return file[file.length - 1];
        }

        @Override
        public byte[] writeTree(Tree tree) {
            return text(tree).getBytes(StandardCharsets.ISO_8859_1);
        }

        private static String text(Tree tree) {
            return tree instanceof Tree.Node node
                    ? "\0" + text(node.left()) + text(node.right())
                    : "\1" + (char) ((Tree.Leaf) tree).symbol();
        }

        @Override
        public Tree readTree(byte[] bytes) {
            return parse(new String(bytes, StandardCharsets.ISO_8859_1), new int[1]);
        }

        private Tree parse(String text, int[] at) {
            return text.charAt(at[0]++) == 0
                    ? new Tree.Node(parse(text, at), parse(text, at))
                    : new Tree.Leaf(symbol(text.charAt(at[0]++)));
        }

        @Override
        public byte[] compress(byte[] data) {
            if (data.length == 0) {
                return data;
            }
            Map<Integer, Integer> counts = new TreeMap<>();
            for (byte value : data) {
                counts.merge(value & 255, 1, Integer::sum);
            }
            List<Part> parts = new ArrayList<>();
            counts.forEach((symbol, count) -> parts.add(new Part(new Tree.Leaf(symbol), weight(count))));
            if (parts.size() == 1) {
                addPartner(parts, data[0] & 255);
            }
            while (parts.size() > 1) {
                parts.sort(Comparator.comparingInt(Part::weight));
                Part a = parts.remove(0);
                Part b = parts.remove(0);
                parts.add(0, new Part(new Tree.Node(b.tree(), a.tree()), joined(a.weight(), b.weight())));
            }
            String[] codes = new String[256];
            fill(parts.get(0).tree(), "", codes);
            StringBuilder bits = new StringBuilder();
            for (byte value : data) {
                bits.append(stored(codes[value & 255]));
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.writeBytes(writeTree(parts.get(0).tree()));
            out.writeBytes(new BitPackingReference().pack(bits.toString()));
            return out.toByteArray();
        }

        private static void fill(Tree tree, String path, String[] codes) {
            if (tree instanceof Tree.Node node) {
                fill(node.left(), path + 0, codes);
                fill(node.right(), path + 1, codes);
            } else {
                codes[((Tree.Leaf) tree).symbol()] = path;
            }
        }

        @Override
        public byte[] decompress(byte[] file) {
            if (file.length == 0) {
                return file;
            }
            int[] at = new int[1];
            Tree root = parse(new String(file, StandardCharsets.ISO_8859_1), at);
            byte[] packed = Arrays.copyOfRange(file, at[0], file.length);
            packed[packed.length - 1] = (byte) padding(file);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Tree tree = root;
            for (char bit : new BitPackingReference().unpack(packed).toCharArray()) {
                tree = bit == '1' ? ((Tree.Node) tree).right() : ((Tree.Node) tree).left();
                if (tree instanceof Tree.Leaf leaf) {
                    out.write(leaf.symbol());
                    tree = root;
                }
            }
            return out.toByteArray();
        }
    }

    @Faulty
    static class CountsInSixteenBits extends MirroredWithStrings {
        @Override
        int weight(int count) {
            return (char) count;
        }
    }

    @Faulty
    static class KeepsSixteenBitsOfACode extends MirroredWithStrings {
        @Override
        String stored(String code) {
            int lost = Math.max(0, code.length() - 16);
            return "0".repeat(lost) + code.substring(lost);
        }
    }

    @Faulty
    static class ExpectsFourBytesForOneAtMost extends HuffmanFileReference {
        @Override
        public byte[] decompress(byte[] file) {
            byte[] data = super.decompress(file);
            return Arrays.copyOf(data, Math.min(data.length, 4 * file.length));
        }
    }

    @Faulty
    static class WeighsAJoinByItsHeavierSide extends MirroredWithStrings {
        @Override
        int joined(int first, int second) {
            return Math.max(first, second);
        }
    }

    @Faulty
    static class AlwaysPairsWithZero extends MirroredWithStrings {
        @Override
        void addPartner(List<Part> parts, int symbol) {
            parts.add(new Part(new Tree.Leaf(0), 0));
        }
    }

    @Faulty
    static class PadsWithAOne extends HuffmanFileReference {
        @Override
        public byte[] compress(byte[] data) {
            byte[] file = super.compress(data);
            if (file.length > 0 && file[file.length - 1] > 0) {
                file[file.length - 2]++;
            }
            return file;
        }
    }

    @Faulty
    static class ReadsOnlyItsOwnTrees extends HuffmanFileReference {
        @Override
        public byte[] decompress(byte[] file) {
            byte[] data = super.decompress(file);
            return Arrays.equals(compress(data), file) ? data : new byte[0];
        }
    }

    @Slip("hint.signed")
    static class KeepsTheSign extends MirroredWithStrings {
        @Override
        int symbol(char stored) {
            return (byte) stored;
        }
    }

    @Slip("hint.loneLeaf")
    static class AddsNoPartner extends MirroredWithStrings {
        @Override
        void addPartner(List<Part> parts, int symbol) {}
    }

    @Slip("hint.padding")
    static class IgnoresTheCount extends MirroredWithStrings {
        @Override
        int padding(byte[] file) {
            return 0;
        }
    }
}
