/** The exercise on the capitals of a first name. */
@NullMarked
package bitgrade.exercises.firstname;

import org.jspecify.annotations.NullMarked;
