/** The exercise {@code shannon-fano}: a code tree cut from the root down. */
@NullMarked
package bitgrade.exercises.shannonfano;

import org.jspecify.annotations.NullMarked;
