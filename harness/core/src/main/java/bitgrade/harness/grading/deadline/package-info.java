/** Applies late penalties, extensions and adjustments. */
@NullMarked
package bitgrade.harness.grading.deadline;

import org.jspecify.annotations.NullMarked;
