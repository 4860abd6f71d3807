package bitgrade.worker.codec;

import java.util.Arrays;
import java.util.Collection;

/** Writes numbers and texts into a buffer of bounded size. */
public final class WireOutput {
    /** The number 1, as it is written. */
    static final int TRUE = 2;

    private final int limit;
    private byte[] buffer = new byte[64];
    private int size;
    private int depth;

    public WireOutput() {
        this(Integer.MAX_VALUE / 2);
    }

    public WireOutput(int limit) {
        this.limit = limit;
    }

    /** Writes a number in one to ten bytes, fewer the closer it is to 0. */
    public WireOutput number(long value) {
        reserve(10);
        long rest = (value << 1) ^ (value >> 63);
        while ((rest & ~0x7FL) != 0) {
            buffer[size++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        buffer[size++] = (byte) rest;
        return this;
    }

    public WireOutput flag(boolean value) {
        reserve(10);
        buffer[size++] = (byte) (value ? TRUE : 0);
        return this;
    }

    public WireOutput bytes(byte[] bytes) {
        number(bytes.length);
        reserve(bytes.length);
        System.arraycopy(bytes, 0, buffer, size, bytes.length);
        size += bytes.length;
        return this;
    }

    /** Writes UTF-16 units, since a charset would lose a lone surrogate. */
    public WireOutput text(String text) {
        number(text.length());
        for (int i = 0; i < text.length(); i++) {
            char unit = text.charAt(i);
            reserve(3);
            if (unit >= 0xFF) {
                buffer[size++] = (byte) 0xFF;
                buffer[size++] = (byte) (unit >> 8);
            }
            buffer[size++] = (byte) unit;
        }
        return this;
    }

    public WireOutput texts(Collection<String> texts) {
        number(texts.size());
        for (String text : texts) {
            text(text);
        }
        return this;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(buffer, size);
    }

    void descend() {
        if (++depth > WireInput.MAX_DEPTH) {
            throw WireException.tooLarge();
        }
    }

    void ascend() {
        depth--;
    }

    private void reserve(int more) {
        if (more > buffer.length - size) {
            grow(more);
        }
    }

    private void grow(int more) {
        if (more > limit - size) {
            throw WireException.tooLarge();
        }
        buffer = Arrays.copyOf(buffer, Math.min(limit, Math.max(size + more, 2 * buffer.length)));
    }
}
