/** Grades a class into an output folder. */
@NullMarked
package bitgrade.harness.grading.batch;

import org.jspecify.annotations.NullMarked;
