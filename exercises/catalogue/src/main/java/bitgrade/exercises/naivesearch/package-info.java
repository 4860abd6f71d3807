/** The exercise on the naive search. */
@NullMarked
package bitgrade.exercises.naivesearch;

import org.jspecify.annotations.NullMarked;
