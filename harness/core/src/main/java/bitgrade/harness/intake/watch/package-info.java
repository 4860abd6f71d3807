/** Notices a student's saves. */
@NullMarked
package bitgrade.harness.intake.watch;

import org.jspecify.annotations.NullMarked;
