/** The exercise on pyramidal recoding. */
@NullMarked
package bitgrade.exercises.pyramidal;

import org.jspecify.annotations.NullMarked;
