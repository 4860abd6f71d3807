/** Autograders for Gradescope and Classroom 50. */
@NullMarked
package bitgrade.harness.packaging.bundle;

import org.jspecify.annotations.NullMarked;
