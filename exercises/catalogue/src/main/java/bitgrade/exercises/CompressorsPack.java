package bitgrade.exercises;

import bitgrade.api.AdaptiveHuffman;
import bitgrade.api.BitPacking;
import bitgrade.api.BurrowsWheeler;
import bitgrade.api.HuffmanFile;
import bitgrade.api.Lzw;
import bitgrade.api.Pyramidal;
import bitgrade.api.RunLength;
import bitgrade.api.ShannonFano;
import bitgrade.api.Topological;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Pack;
import bitgrade.exercises.adaptivehuffman.AdaptiveHuffmanChecks;
import bitgrade.exercises.adaptivehuffman.AdaptiveHuffmanFigures;
import bitgrade.exercises.adaptivehuffman.AdaptiveHuffmanSlips;
import bitgrade.exercises.bitpacking.BitPackingChecks;
import bitgrade.exercises.bitpacking.BitPackingFigures;
import bitgrade.exercises.bitpacking.BitPackingSlips;
import bitgrade.exercises.bwt.BurrowsWheelerChecks;
import bitgrade.exercises.bwt.BurrowsWheelerSlips;
import bitgrade.exercises.huffmanfile.HuffmanFileChecks;
import bitgrade.exercises.huffmanfile.HuffmanFileFigures;
import bitgrade.exercises.huffmanfile.HuffmanFileSlips;
import bitgrade.exercises.lzw.LzwChecks;
import bitgrade.exercises.lzw.LzwSlips;
import bitgrade.exercises.pyramidal.PyramidalChecks;
import bitgrade.exercises.pyramidal.PyramidalSlips;
import bitgrade.exercises.runlength.RunLengthChecks;
import bitgrade.exercises.runlength.RunLengthSlips;
import bitgrade.exercises.shannonfano.ShannonFanoChecks;
import bitgrade.exercises.shannonfano.ShannonFanoFigures;
import bitgrade.exercises.shannonfano.ShannonFanoSlips;
import bitgrade.exercises.topological.TopologicalChecks;
import bitgrade.exercises.topological.TopologicalSlips;
import bitgrade.reference.AdaptiveHuffmanReference;
import bitgrade.reference.BitPackingReference;
import bitgrade.reference.BurrowsWheelerReference;
import bitgrade.reference.HuffmanFileReference;
import bitgrade.reference.LzwReference;
import bitgrade.reference.PyramidalReference;
import bitgrade.reference.RunLengthReference;
import bitgrade.reference.ShannonFanoReference;
import bitgrade.reference.TopologicalReference;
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
                        .withSlips(BitPackingSlips.class)
                        .illustratedBy(BitPackingFigures.class),
                Exercise.of("huffman-file", HuffmanFile.class, HuffmanFileReference.class, HuffmanFileChecks.class)
                        .withSlips(HuffmanFileSlips.class)
                        .illustratedBy(HuffmanFileFigures.class),
                Exercise.of(
                                "adaptive-huffman",
                                AdaptiveHuffman.class,
                                AdaptiveHuffmanReference.class,
                                AdaptiveHuffmanChecks.class)
                        .withSlips(AdaptiveHuffmanSlips.class)
                        .illustratedBy(AdaptiveHuffmanFigures.class),
                Exercise.of("shannon-fano", ShannonFano.class, ShannonFanoReference.class, ShannonFanoChecks.class)
                        .withSlips(ShannonFanoSlips.class)
                        .illustratedBy(ShannonFanoFigures.class),
                Exercise.of("run-length", RunLength.class, RunLengthReference.class, RunLengthChecks.class)
                        .withSlips(RunLengthSlips.class),
                Exercise.of("topological", Topological.class, TopologicalReference.class, TopologicalChecks.class)
                        .withSlips(TopologicalSlips.class),
                Exercise.of("pyramidal", Pyramidal.class, PyramidalReference.class, PyramidalChecks.class)
                        .withSlips(PyramidalSlips.class),
                Exercise.of("lzw", Lzw.class, LzwReference.class, LzwChecks.class)
                        .withSlips(LzwSlips.class),
                Exercise.of("bwt", BurrowsWheeler.class, BurrowsWheelerReference.class, BurrowsWheelerChecks.class)
                        .withSlips(BurrowsWheelerSlips.class));
    }
}
