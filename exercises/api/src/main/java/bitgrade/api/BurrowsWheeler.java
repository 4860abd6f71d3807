package bitgrade.api;

/**
 * Reorders bytes so that equal ones tend to meet, in a way that can be undone.
 *
 * <p>A rotation of the data moves some of its first bytes to its end. The n rotations of n bytes, sorted as in a
 * dictionary with bytes counting from 0 to 255, are the rows of a square. Equal rotations each keep a row.
 */
public interface BurrowsWheeler {
    /** The number, from 0, of a row that equals the data, and the last byte of each row from the top down. */
    record Transformed(int row, byte[] lastColumn) {}

    /** Transforms data of at least one byte. If several rows equal the data, any of them will do. */
    Transformed transform(byte[] data);

    /** Gives back the data from any right answer of {@link #transform}, in at most n log n time. */
    byte[] inverse(Transformed transformed);
}
