package bitgrade.reference;

import bitgrade.api.Topological;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Topological coding, one block at a time. */
public class TopologicalReference implements Topological {
    private static final int BLOCK = 8;

    @Override
    public byte[] encode(byte[] data, byte dominant) {
        ByteArrayOutputStream coded = new ByteArrayOutputStream();
        for (int start = 0; start < data.length; start += BLOCK) {
            byte[] block = Arrays.copyOfRange(data, start, Math.min(start + BLOCK, data.length));
            ByteArrayOutputStream others = new ByteArrayOutputStream();
            int mask = 0;
            for (int i = 0; i < block.length; i++) {
                if (block[i] == dominant) {
                    mask |= bit(i);
                } else {
                    others.write(block[i]);
                }
            }
            coded.write(mask);
            coded.writeBytes(others.toByteArray());
        }
        return coded.toByteArray();
    }

    @Override
    public byte[] decode(byte[] coded, byte dominant, int length) {
        byte[] data = new byte[length];
        int at = 0;
        int mask = 0;
        for (int i = 0; i < length; i++) {
            if (i % BLOCK == 0) {
                mask = coded[at++];
            }
            data[i] = (mask & bit(i % BLOCK)) != 0 ? dominant : coded[at++];
        }
        return data;
    }

    /** The bit of a mask that stands for this place in the block. */
    private static int bit(int place) {
        return 0x80 >> place;
    }
}
