/** From a download to each student's files. */
@NullMarked
package bitgrade.harness.intake;

import org.jspecify.annotations.NullMarked;
