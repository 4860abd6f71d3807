package bitgrade.api;

/**
 * Shortens runs, which are stretches of equal bytes, with the help of a marker byte that is not in the data.
 *
 * <p>Each run is cut into pieces of 255 bytes from its start; the last piece holds what is left. A piece of 4 bytes or
 * more is written as a triple: the marker, the repeated byte, and the length from 4 to 255. A shorter piece stays as it is.
 */
public interface RunLength {
    /**
     * Codes the data, which may be empty.
     *
     * @throws IllegalArgumentException if the data holds the marker
     */
    byte[] encode(byte[] data, byte marker);

    /**
     * Gives back the data that {@link #encode} turned into {@code coded} with this marker.
     *
     * @throws IllegalArgumentException if {@code coded} ends in the middle of a triple
     */
    byte[] decode(byte[] coded, byte marker);
}
