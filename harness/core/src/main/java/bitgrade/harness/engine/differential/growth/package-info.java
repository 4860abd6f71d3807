/** Judges how steps grow with the input. */
@NullMarked
package bitgrade.harness.engine.differential.growth;

import org.jspecify.annotations.NullMarked;
