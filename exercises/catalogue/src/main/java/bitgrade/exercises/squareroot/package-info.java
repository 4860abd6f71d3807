/** The exercise on approaching a square root. */
@NullMarked
package bitgrade.exercises.squareroot;

import org.jspecify.annotations.NullMarked;
