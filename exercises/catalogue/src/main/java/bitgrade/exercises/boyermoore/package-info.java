/** The exercise on the Boyer-Moore search. */
@NullMarked
package bitgrade.exercises.boyermoore;

import org.jspecify.annotations.NullMarked;
