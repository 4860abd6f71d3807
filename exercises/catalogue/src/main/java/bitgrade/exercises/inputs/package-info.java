/** Inputs that the checks of several exercises share. */
@NullMarked
package bitgrade.exercises.inputs;

import org.jspecify.annotations.NullMarked;
