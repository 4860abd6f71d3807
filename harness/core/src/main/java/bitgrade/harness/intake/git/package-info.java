/** Reads a clone's files as they were at a date. */
@NullMarked
package bitgrade.harness.intake.git;

import org.jspecify.annotations.NullMarked;
