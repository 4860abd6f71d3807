/** The exercise on ropes. */
@NullMarked
package bitgrade.exercises.rope;

import org.jspecify.annotations.NullMarked;
