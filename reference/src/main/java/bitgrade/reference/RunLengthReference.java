package bitgrade.reference;

import bitgrade.api.RunLength;
import java.io.ByteArrayOutputStream;

/** Run-length coding, one piece at a time. */
public class RunLengthReference implements RunLength {
    private static final int LONGEST_PIECE = 255;
    private static final int SHORTEST_CODED = 4;

    @Override
    public byte[] encode(byte[] data, byte marker) {
        ByteArrayOutputStream coded = new ByteArrayOutputStream();
        int start = 0;
        while (start < data.length) {
            if (data[start] == marker) {
                throw new IllegalArgumentException("The data holds the marker at " + start);
            }
            int length = pieceLength(data, start);
            if (length >= SHORTEST_CODED) {
                coded.write(marker);
                coded.write(data[start]);
                coded.write(length);
            } else {
                coded.write(data, start, length);
            }
            start += length;
        }
        return coded.toByteArray();
    }

    @Override
    public byte[] decode(byte[] coded, byte marker) {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        int at = 0;
        while (at < coded.length) {
            if (coded[at] != marker) {
                data.write(coded[at]);
                at++;
            } else if (at + 2 < coded.length) {
                for (int left = Byte.toUnsignedInt(coded[at + 2]); left > 0; left--) {
                    data.write(coded[at + 1]);
                }
                at += 3;
            } else {
                throw new IllegalArgumentException("The triple at " + at + " is cut off");
            }
        }
        return data.toByteArray();
    }

    private static int pieceLength(byte[] data, int start) {
        int length = 1;
        while (length < LONGEST_PIECE && start + length < data.length && data[start + length] == data[start]) {
            length++;
        }
        return length;
    }
}
