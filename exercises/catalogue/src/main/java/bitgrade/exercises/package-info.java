/** The built-in assignments. */
@NullMarked
package bitgrade.exercises;

import org.jspecify.annotations.NullMarked;
