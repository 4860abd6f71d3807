/** The exercise on counting bytes. */
@NullMarked
package bitgrade.exercises.occurrences;

import org.jspecify.annotations.NullMarked;
