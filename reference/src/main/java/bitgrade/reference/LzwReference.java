package bitgrade.reference;

import bitgrade.api.Lzw;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** LZW, whose compressor knows a phrase by the code of its beginning and its last byte. */
public class LzwReference implements Lzw {
    private static final int BYTES = 256;

    @Override
    public int[] compress(byte[] data, int codeBits) {
        Map<Integer, Integer> longerPhrases = new HashMap<>();
        IntStream.Builder codes = IntStream.builder();
        int at = 0;
        while (at < data.length) {
            int code = Byte.toUnsignedInt(data[at++]);
            for (; at < data.length; at++) {
                int key = code * BYTES + Byte.toUnsignedInt(data[at]);
                Integer longer = longerPhrases.get(key);
                if (longer == null) {
                    int size = BYTES + longerPhrases.size();
                    if (hasRoom(size, codeBits)) {
                        longerPhrases.put(key, size);
                    }
                    break;
                }
                code = longer;
            }
            codes.add(code);
        }
        return codes.build().toArray();
    }

    @Override
    public byte[] decompress(int[] codes, int codeBits) {
        List<byte[]> table = new ArrayList<>();
        for (int value = 0; value < BYTES; value++) {
            table.add(new byte[] {(byte) value});
        }
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        for (int i = 0; i < codes.length; i++) {
            int code = codes[i];
            boolean grows = i > 0 && hasRoom(table.size(), codeBits);
            if (code < 0 || code >= table.size() + (grows ? 1 : 0)) {
                throw new IllegalArgumentException("The code " + code + " cannot stand at " + i);
            }
            if (grows) {
                // The new entry ends with the first byte of this phrase, and this phrase may be the new entry itself.
                byte[] previous = table.get(codes[i - 1]);
                byte[] entry = Arrays.copyOf(previous, previous.length + 1);
                table.add(entry);
                entry[previous.length] = table.get(code)[0];
            }
            data.writeBytes(table.get(code));
        }
        return data.toByteArray();
    }

    @Override
    public String growingBits(int[] codes) {
        StringBuilder bits = new StringBuilder();
        int width = Byte.SIZE;
        for (int code : codes) {
            String digits = Integer.toBinaryString(code);
            width = Math.max(width, digits.length());
            bits.append("0".repeat(width - digits.length())).append(digits);
        }
        return bits.toString();
    }

    private static boolean hasRoom(int entries, int codeBits) {
        return entries < 1 << codeBits;
    }
}
