package bitgrade.exercises.huffmanfile;

import static bitgrade.exercises.huffmanfile.HuffmanFileInputs.anyData;
import static bitgrade.exercises.huffmanfile.HuffmanFileInputs.anyFile;
import static bitgrade.exercises.huffmanfile.HuffmanFileInputs.fromData;
import static bitgrade.exercises.huffmanfile.HuffmanFileInputs.fromTrees;
import static bitgrade.exercises.huffmanfile.HuffmanFileInputs.mirroredFile;
import static bitgrade.exercises.trees.Trees.leaf;
import static bitgrade.exercises.trees.Trees.node;

import bitgrade.api.HuffmanFile;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Example;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Trial;
import bitgrade.authoring.Wrong;
import bitgrade.exercises.inputs.ByteData;
import bitgrade.exercises.inputs.Noise;
import java.util.Arrays;

/** The checks of {@code huffman-file}. */
public class HuffmanFileChecks {
    /** Enough for codes of more than 16 bits. */
    private static final int DEEP = 7_000;

    /** Nine tenths of it are just over 65,536. */
    private static final int LONG = 72_820;

    private record Call(boolean compresses, byte[] data, byte[] file) {}

    @Example(weight = 0.25)
    void writesTheExamples(Trial<HuffmanFile> trial) {
        trial.forAll(Cases.of(node(leaf(42), node(leaf(16), leaf(64))), leaf(200)))
                .agrees(HuffmanFile::writeTree);
    }

    @Property(weight = 1.25)
    void writeTreeGoesInPreorder(Trial<HuffmanFile> trial) {
        trial.forAll(fromTrees(tree -> tree)).agrees(HuffmanFile::writeTree);
    }

    @Property(weight = 1.5)
    void readTreeGivesBackTheTree(Trial<HuffmanFile> trial) {
        trial.forAll(fromTrees(tree -> trial.reference().writeTree(tree))).agrees(HuffmanFile::readTree);
    }

    @Property(weight = 2.5)
    void compressWritesAnOptimalFile(Trial<HuffmanFile> trial) {
        trial.forAll(fromData(data -> data)
                        .random(30, c -> ByteData.overFew(c, 9, 40))
                        .large(2_000, Noise::bytes)
                        .large(DEEP, ByteData::fibonacciRuns)
                        .large(LONG, HuffmanFileInputs::mostlyZeros))
                .holds((solution, data) -> FileJudge.requireOptimal(solution.compress(data), data, trial.reference()));
    }

    @Property
    void othersCanReadYourFiles(Trial<HuffmanFile> trial) {
        trial.forAll(Cases.of(ByteData.ascii("abac"), ByteData.of(), ByteData.of(0, 0))
                        .random(15, HuffmanFileInputs::anyData))
                .holds((solution, data) -> FileJudge.requireReadable(solution.compress(data), data, trial.reference()));
    }

    @Example(weight = 0.25)
    void decompressesTheExamples(Trial<HuffmanFile> trial) {
        trial.forAll(Cases.of(ByteData.of(0, 1, 97, 0, 1, 98, 1, 99, 76, 2), ByteData.of(0, 1, 0, 1, 97, 224, 5)))
                .agrees(HuffmanFile::decompress);
    }

    @Property(weight = 2.75)
    void decompressReadsAnyOptimalFile(Trial<HuffmanFile> trial) {
        trial.forAll(fromData(data -> mirroredFile(data, trial.reference()))
                        .random(35, c -> anyFile(c, anyData(c), trial.reference()))
                        .large(2_000, n -> trial.reference().compress(Noise.bytes(n)))
                        // Its file is nearly eight times smaller.
                        .large(2_000, n -> trial.reference().compress(new byte[n]))
                        .large(DEEP, n -> mirroredFile(ByteData.fibonacciRuns(n), trial.reference())))
                .agrees(HuffmanFile::decompress);
    }

    @Independence
    void callsAreIndependent(Trial<HuffmanFile> trial) {
        trial.forAll(Cases.<Call>of().random(12, c -> {
                    byte[] data = anyData(c);
                    return new Call(c.flip(), data, anyFile(c, data, trial.reference()));
                }))
                .holds((solution, call) -> {
                    if (call.compresses()) {
                        FileJudge.requireOptimal(solution.compress(call.data()), call.data(), trial.reference());
                    } else {
                        byte[] read = solution.decompress(call.file());
                        int at = Arrays.mismatch(read, call.data());
                        Wrong.unless(at < 0, "wrong.data", read.length, call.data().length, at);
                    }
                });
    }
}
