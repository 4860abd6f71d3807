/** The exercise on the Rabin-Karp search. */
@NullMarked
package bitgrade.exercises.rabinkarp;

import org.jspecify.annotations.NullMarked;
