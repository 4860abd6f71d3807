/** Fills in the instructor's own gradebook file. */
@NullMarked
package bitgrade.harness.roster;

import org.jspecify.annotations.NullMarked;
