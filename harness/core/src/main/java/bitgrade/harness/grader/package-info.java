/** The pipeline from one submission to its result. */
@NullMarked
package bitgrade.harness.grader;

import org.jspecify.annotations.NullMarked;
