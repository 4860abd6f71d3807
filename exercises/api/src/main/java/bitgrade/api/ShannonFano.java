package bitgrade.api;

import java.util.List;

/** Builds a code tree from the root down, by cutting a list of symbols into parts of nearly equal weight. */
public interface ShannonFano {
    /**
     * Builds a tree whose leaves, from left to right, are the symbols of the list. Each node cuts its symbols where the
     * sums of the counts on the two sides differ least; if two cuts are as good, either will do.
     *
     * @param counts one or more distinct symbols with positive counts, highest count first; the sum may not fit in an
     *     {@code int}
     */
    Tree shannonFano(List<Count> counts);
}
