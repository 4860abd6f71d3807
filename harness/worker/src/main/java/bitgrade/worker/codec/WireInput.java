package bitgrade.worker.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what {@link WireOutput} wrote. Any other bytes give a {@link WireException}, and no large allocation. */
public final class WireInput {
    /** How deep values may nest: well past the deepest tree of any check, and safe for the judge's stack. */
    static final int MAX_DEPTH = 50_000;

    private final byte[] bytes;
    private int position;
    private int depth;
    private int mutableValues;
    private long elementsPromised;
    private boolean sawNull;
    private @Nullable Map<Object, Object> shared;

    public WireInput(byte[] bytes) {
        this.bytes = bytes;
    }

    public long number() {
        if (position < bytes.length && bytes[position] >= 0) {
            long only = bytes[position++];
            return (only >>> 1) ^ -(only & 1);
        }
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = nextByte();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return (value >>> 1) ^ -(value & 1);
            }
        }
        throw WireException.malformed("a number without end");
    }

    public int between(int min, int max) {
        long value = number();
        if (value < min || value > max) {
            throw WireException.malformed("a number out of range");
        }
        return (int) value;
    }

    public boolean flag() {
        int next = nextByte();
        if (next != 0 && next != WireOutput.TRUE) {
            throw WireException.malformed("a number out of range");
        }
        return next != 0;
    }

    /** A count of elements. Each takes a byte at least, which bounds all the counts of one message together. */
    public int length() {
        int length = between(0, bytes.length - position);
        elementsPromised += length;
        if (elementsPromised > bytes.length) {
            throw WireException.malformed("more elements than bytes");
        }
        return length;
    }

    public byte[] bytes() {
        int length = length();
        if (length > bytes.length - position) {
            throw WireException.malformed("cut off");
        }
        position += length;
        return Arrays.copyOfRange(bytes, position - length, position);
    }

    public String text() {
        char[] units = new char[length()];
        for (int i = 0; i < units.length; i++) {
            int first = nextByte();
            units[i] = (char) (first < 0xFF ? first : (nextByte() << 8) | nextByte());
        }
        return new String(units);
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int left = length(); left > 0; left--) {
            texts.add(text());
        }
        return texts;
    }

    /** From now on, equal texts and equal boxed numbers are read as one object. */
    public void shareEqualValues() {
        shared = new HashMap<>();
    }

    Object sharing(Object value) {
        Object earlier = shared == null ? null : shared.putIfAbsent(value, value);
        return earlier == null ? value : earlier;
    }

    public void expectEnd() {
        if (position != bytes.length) {
            throw WireException.malformed("bytes left over");
        }
    }

    public int position() {
        return position;
    }

    /** How many arrays and collections have been read: a value without any cannot be changed by a call. */
    public int mutableValues() {
        return mutableValues;
    }

    void noteMutableValue() {
        mutableValues++;
    }

    public boolean sawNull() {
        return sawNull;
    }

    void noteNull() {
        sawNull = true;
    }

    void descend() {
        if (++depth > MAX_DEPTH) {
            throw WireException.tooLarge();
        }
    }

    void ascend() {
        depth--;
    }

    private int nextByte() {
        if (position == bytes.length) {
            throw WireException.malformed("cut off");
        }
        return bytes[position++] & 0xFF;
    }
}
