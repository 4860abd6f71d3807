package bitgrade.api;

/** Stores any number of bits in whole bytes, eight to a byte. */
public interface BitPacking {
    /**
     * Fills bytes with the bits, each from its highest bit down, and completes the last with zeros. One more byte then
     * tells how many zeros were added, from 0 to 7.
     *
     * @param bits the characters {@code 0} and {@code 1}; there may be none
     */
    byte[] pack(String bits);

    /**
     * Gives back the bits that were packed, without the added zeros.
     *
     * @throws IllegalArgumentException if the array is empty, or its last byte is not from 0 to 7, or counts more bits
     *     than stand before it
     */
    String unpack(byte[] packed);
}
