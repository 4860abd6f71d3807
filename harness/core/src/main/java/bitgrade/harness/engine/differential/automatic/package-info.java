/** The automatic checks: sequences of calls, on which a solution must do as the reference does. */
@NullMarked
package bitgrade.harness.engine.differential.automatic;

import org.jspecify.annotations.NullMarked;
