/** The interfaces that students implement, one for each exercise, and the values that they share. */
@NullMarked
package bitgrade.api;

import org.jspecify.annotations.NullMarked;
