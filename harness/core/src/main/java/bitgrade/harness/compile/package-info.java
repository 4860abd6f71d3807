/** From a submission to its classes, and the solution of each exercise among them. */
@NullMarked
package bitgrade.harness.compile;

import org.jspecify.annotations.NullMarked;
