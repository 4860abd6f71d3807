/** Measures how far the checks can be trusted, by grading small changes to the reference. */
@NullMarked
package bitgrade.harness.audit;

import org.jspecify.annotations.NullMarked;
