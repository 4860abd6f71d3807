/** Turns a submission into classes, and finds the solution of each exercise among them. */
@NullMarked
package bitgrade.harness.compile;

import org.jspecify.annotations.NullMarked;
