package bitgrade.api;

import java.util.List;

/** Builds the code that makes a text as short as any tree can. */
public interface OptimalTree {
    /**
     * Builds a tree of least cost with one leaf for each symbol. The cost is the sum of count times depth over the
     * leaves; if several trees share the least cost, any of them will do.
     *
     * @param counts distinct symbols with positive counts, lowest count first; the sum may not fit in an {@code int}
     * @throws IllegalArgumentException if the list is empty
     */
    Tree optimal(List<Count> counts);
}
