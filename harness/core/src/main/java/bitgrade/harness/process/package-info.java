/** Starts child JVMs and watches their clocks. */
@NullMarked
package bitgrade.harness.process;

import org.jspecify.annotations.NullMarked;
