/** The exercise on rANS with a state of any size. */
@NullMarked
package bitgrade.exercises.rans;

import org.jspecify.annotations.NullMarked;
