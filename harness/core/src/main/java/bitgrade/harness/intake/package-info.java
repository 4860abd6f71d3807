/** Reads what students hand in, without running any of it. */
@NullMarked
package bitgrade.harness.intake;

import org.jspecify.annotations.NullMarked;
