/** The inputs and rules that the exercises on searching a text share. */
@NullMarked
package bitgrade.exercises.searching;

import org.jspecify.annotations.NullMarked;
