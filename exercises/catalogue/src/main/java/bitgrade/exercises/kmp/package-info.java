/** The exercise on the Knuth-Morris-Pratt search. */
@NullMarked
package bitgrade.exercises.kmp;

import org.jspecify.annotations.NullMarked;
