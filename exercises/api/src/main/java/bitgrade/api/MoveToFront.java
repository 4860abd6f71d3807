package bitgrade.api;

/**
 * Replaces each value by its position in a list that keeps the most recent values first.
 *
 * <p>At the start of every call the list is 0, 1, 2, and so on without end. Positions count from 0. Once a value has
 * been used it moves to the front, and the values that stood before it each move back one place.
 */
public interface MoveToFront {
    /**
     * Gives the position that each value has in the list when its turn comes.
     *
     * @param values numbers from 0 to 100,000, possibly none
     */
    int[] encode(int[] values);

    /**
     * Gives back the values that {@link #encode} turns into these positions.
     *
     * @param positions numbers from 0 to 100,000, possibly none
     */
    int[] decode(int[] positions);
}
