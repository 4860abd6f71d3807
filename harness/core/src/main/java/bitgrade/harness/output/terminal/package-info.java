/** Writes to the user's screen. */
@NullMarked
package bitgrade.harness.output.terminal;

import org.jspecify.annotations.NullMarked;
