package bitgrade.api;

/**
 * Leaves one frequent byte, the dominant, out of the data, and notes in masks where it stood.
 *
 * <p>The data is cut into blocks of 8 bytes, of which the last may be shorter. A block is written as one byte, its mask,
 * and then its bytes that are not the dominant. The highest bit of the mask stands for the first byte of the block. A
 * bit is 1 where the dominant stands, and 0 elsewhere, also past the end of the data.
 */
public interface Topological {
    /** Codes the data, which may be empty and need not hold the dominant. */
    byte[] encode(byte[] data, byte dominant);

    /** Gives back the data, of {@code length} bytes, that {@link #encode} turned into {@code coded}. */
    byte[] decode(byte[] coded, byte dominant, int length);
}
