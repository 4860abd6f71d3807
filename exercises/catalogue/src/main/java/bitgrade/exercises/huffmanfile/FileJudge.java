package bitgrade.exercises.huffmanfile;

import bitgrade.api.HuffmanFile;
import bitgrade.authoring.Wrong;
import bitgrade.exercises.inputs.ByteData;
import java.util.Arrays;

/** Judges a compressed file, whichever tree it starts with. */
final class FileJudge {
    private FileJudge() {}

    /** The tree costs as little as the reference's, and the rest is the data in that tree's code. */
    static void requireOptimal(byte[] file, byte[] data, HuffmanFile reference) {
        if (data.length == 0) {
            requireEmpty(file);
            return;
        }
        Header header = readableHeader(file);
        int cost = header.code(data).length();
        Header best = Header.of(reference.compress(data));
        int least = best.code(data).length();
        Wrong.unless(cost <= least, "wrong.cost", cost, least);
        Wrong.unless(
                header.length() == best.length(),
                "wrong.leaves",
                header.codes().size(),
                best.codes().size());

        byte[] right = header.file(file, data);
        Wrong.unless(file.length == right.length, "wrong.size", file.length, right.length, header.length(), cost);
        int last = file.length - 1;
        Wrong.unless(file[last] == right[last], "wrong.padding", file[last], right[last]);
        int at = Arrays.mismatch(file, right);
        if (at >= 0) {
            throw Wrong.because("wrong.bits", at, ByteData.binary(file[at]), ByteData.binary(right[at]));
        }
    }

    /** The reference reads the data from the file, optimal or not. */
    static void requireReadable(byte[] file, byte[] data, HuffmanFile reference) {
        if (data.length == 0) {
            requireEmpty(file);
            return;
        }
        readableHeader(file);
        int at = Arrays.mismatch(reference.decompress(file), data);
        Wrong.unless(at < 0, "wrong.readBack", at);
    }

    private static void requireEmpty(byte[] file) {
        Wrong.unless(file.length == 0, "wrong.notEmpty", file.length);
    }

    /** Refuses every file that a right decoder might throw on. */
    private static Header readableHeader(byte[] file) {
        Header header = Header.of(file);
        Wrong.unless(header.codes().size() > 1, "wrong.loneLeaf");
        Wrong.unless(file.length >= header.length() + 2, "wrong.noCode");
        int padding = Byte.toUnsignedInt(file[file.length - 1]);
        Wrong.unless(padding < 8, "wrong.count", padding);
        return header;
    }
}
