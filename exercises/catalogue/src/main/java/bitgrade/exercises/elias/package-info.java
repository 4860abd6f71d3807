/** The exercise on codes for numbers of any size. */
@NullMarked
package bitgrade.exercises.elias;

import org.jspecify.annotations.NullMarked;
