/** The exercise {@code alphabetic-tree}: the best tree that keeps its symbols in order. */
@NullMarked
package bitgrade.exercises.alphabetictree;

import org.jspecify.annotations.NullMarked;
