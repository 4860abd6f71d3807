/** The exercise on move-to-front coding. */
@NullMarked
package bitgrade.exercises.mtf;

import org.jspecify.annotations.NullMarked;
