/** The exercise {@code canonical-tree}: the one tree that a list of code lengths stands for. */
@NullMarked
package bitgrade.exercises.canonicaltree;

import org.jspecify.annotations.NullMarked;
