/** The exercise {@code cost}: how many bits a text takes under the code of a tree. */
@NullMarked
package bitgrade.exercises.cost;

import org.jspecify.annotations.NullMarked;
