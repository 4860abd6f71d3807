package bitgrade.exercises.huffmanfile;

import bitgrade.api.Tree;
import bitgrade.authoring.Slip;
import bitgrade.exercises.trees.Trees;
import bitgrade.reference.HuffmanFileReference;
import java.util.stream.IntStream;

/** Known mistakes in {@code huffman-file}. */
public final class HuffmanFileSlips {
    private HuffmanFileSlips() {}

    @Slip("hint.signed")
    public static class ReadsSignedSymbols extends HuffmanFileReference {
        @Override
        public Tree readTree(byte[] bytes) {
            return Trees.relabelled(super.readTree(bytes), symbol -> (byte) symbol);
        }
    }

    @Slip("hint.loneLeaf")
    public static class WritesALoneLeaf extends HuffmanFileReference {
        @Override
        public byte[] compress(byte[] data) {
            boolean allEqual =
                    data.length > 0 && IntStream.range(0, data.length).allMatch(i -> data[i] == data[0]);
            return allEqual ? new byte[] {1, data[0], 0} : super.compress(data);
        }
    }

    @Slip("hint.padding")
    public static class DecodesThePadding extends HuffmanFileReference {
        @Override
        public byte[] decompress(byte[] file) {
            byte[] unpadded = file.clone();
            if (file.length > 0) {
                unpadded[file.length - 1] = 0;
            }
            return super.decompress(unpadded);
        }
    }
}
