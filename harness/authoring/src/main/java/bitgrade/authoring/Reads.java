package bitgrade.authoring;

import java.util.List;

/**
 * How one call read a {@link Watched} argument. A copy reads every element that it copies.
 *
 * @param count the elements read, each as often as it was
 * @param stepsBack how many reads were at a lower index than the one before
 * @param firstIndexes the indexes of the first 200 reads, in order
 */
public record Reads(long count, long stepsBack, List<Integer> firstIndexes) {
    static final Reads NONE = new Reads(0, 0, List.of());
}
