/** The exercise on topological coding. */
@NullMarked
package bitgrade.exercises.topological;

import org.jspecify.annotations.NullMarked;
