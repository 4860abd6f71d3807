package bitgrade.exercises.huffmanfile;

import bitgrade.authoring.Wrong;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the start of a file says.
 *
 * @param length how many bytes the tree takes
 * @param codes the code of each symbol
 */
record Header(int length, Map<Integer, String> codes) {
    private static final int DEEPEST = 255;

    /** Throws {@link Wrong} unless the bytes start with a tree of distinct symbols. */
    static Header of(byte[] file) {
        Map<Integer, String> codes = new TreeMap<>();
        Deque<String> awaited = new ArrayDeque<>(List.of(""));
        int at = 0;
        while (!awaited.isEmpty()) {
            Wrong.unless(at + 1 < file.length, "wrong.cutOff");
            String path = awaited.pop();
            if (file[at] == 0) {
                Wrong.unless(path.length() < DEEPEST, "wrong.deep");
                awaited.push(path + '1');
                awaited.push(path + '0');
            } else {
                Wrong.unless(file[at] == 1, "wrong.tag", at, Byte.toUnsignedInt(file[at]));
                at++;
                int symbol = Byte.toUnsignedInt(file[at]);
                Wrong.unless(codes.put(symbol, path) == null, "wrong.repeated", symbol);
            }
            at++;
        }
        return new Header(at, codes);
    }

    /** Throws {@link Wrong} if the tree lacks a byte of the data. */
    String code(byte[] data) {
        StringBuilder bits = new StringBuilder();
        for (byte value : data) {
            String code = codes.get(Byte.toUnsignedInt(value));
            if (code == null) {
                throw Wrong.because("wrong.missing", Byte.toUnsignedInt(value));
            }
            bits.append(code);
        }
        return bits.toString();
    }

    /** The only file of this data that starts with this tree, which is taken from {@code start}. */
    byte[] file(byte[] start, byte[] data) {
        String bits = code(data);
        int size = (bits.length() + 7) / 8;
        byte[] file = Arrays.copyOf(Arrays.copyOf(start, length), length + size + 1);
        String padded = bits + "0000000";
        for (int i = 0; i < size; i++) {
            file[length + i] = (byte) Integer.parseInt(padded, 8 * i, 8 * i + 8, 2);
        }
        file[length + size] = (byte) (8 * size - bits.length());
        return file;
    }
}
