/** The exercise on palindromes. */
@NullMarked
package bitgrade.exercises.palindrome;

import org.jspecify.annotations.NullMarked;
