/** The exercise on the Burrows-Wheeler transform. */
@NullMarked
package bitgrade.exercises.bwt;

import org.jspecify.annotations.NullMarked;
