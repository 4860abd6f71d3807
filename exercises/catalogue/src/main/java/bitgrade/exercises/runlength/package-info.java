/** The exercise on run-length coding. */
@NullMarked
package bitgrade.exercises.runlength;

import org.jspecify.annotations.NullMarked;
