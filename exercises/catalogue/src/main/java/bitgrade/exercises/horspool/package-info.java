/** The exercise on Horspool's search. */
@NullMarked
package bitgrade.exercises.horspool;

import org.jspecify.annotations.NullMarked;
