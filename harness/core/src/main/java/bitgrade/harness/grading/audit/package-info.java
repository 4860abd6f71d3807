/** Tells how far the checks can be trusted. */
@NullMarked
package bitgrade.harness.grading.audit;

import org.jspecify.annotations.NullMarked;
