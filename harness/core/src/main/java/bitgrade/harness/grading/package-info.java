/** Grades one submission, from its files to its result. */
@NullMarked
package bitgrade.harness.grading;

import org.jspecify.annotations.NullMarked;
