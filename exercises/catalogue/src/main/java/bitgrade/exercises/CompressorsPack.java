package bitgrade.exercises;

import bitgrade.api.AdaptiveHuffman;
import bitgrade.api.BitPacking;
import bitgrade.api.HuffmanFile;
import bitgrade.api.ShannonFano;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.exercises.adaptivehuffman.AdaptiveHuffmanChecks;
import bitgrade.exercises.adaptivehuffman.AdaptiveHuffmanSlips;
import bitgrade.exercises.bitpacking.BitPackingChecks;
import bitgrade.exercises.bitpacking.BitPackingSlips;
import bitgrade.exercises.huffmanfile.HuffmanFileChecks;
import bitgrade.exercises.huffmanfile.HuffmanFileSlips;
import bitgrade.exercises.shannonfano.ShannonFanoChecks;
import bitgrade.exercises.shannonfano.ShannonFanoFigures;
import bitgrade.exercises.shannonfano.ShannonFanoSlips;
import bitgrade.reference.AdaptiveHuffmanReference;
import bitgrade.reference.BitPackingReference;
import bitgrade.reference.HuffmanFileReference;
import bitgrade.reference.ShannonFanoReference;
import java.util.List;

/** The assignment {@code compressors}. */
public final class CompressorsPack implements Pack {
    @Override
    public String name() {
        return "compressors";
    }

    @Override
    public List<Exercise> exercises() {
        return List.of(
                Exercise.of("bit-packing", BitPacking.class, BitPackingReference.class, BitPackingChecks.class)
                        .withSlips(BitPackingSlips.class),
                Exercise.of("huffman-file", HuffmanFile.class, HuffmanFileReference.class, HuffmanFileChecks.class)
                        .withSlips(HuffmanFileSlips.class),
                Exercise.of(
                                "adaptive-huffman",
                                AdaptiveHuffman.class,
                                AdaptiveHuffmanReference.class,
                                AdaptiveHuffmanChecks.class)
                        .withSlips(AdaptiveHuffmanSlips.class),
                Exercise.of("shannon-fano", ShannonFano.class, ShannonFanoReference.class, ShannonFanoChecks.class)
                        .withSlips(ShannonFanoSlips.class)
                        .illustratedBy(ShannonFanoFigures.class));
    }
}
