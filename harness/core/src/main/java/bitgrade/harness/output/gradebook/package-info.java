/** Fills in a Moodle worksheet or a Canvas gradebook. */
@NullMarked
package bitgrade.harness.output.gradebook;

import org.jspecify.annotations.NullMarked;
