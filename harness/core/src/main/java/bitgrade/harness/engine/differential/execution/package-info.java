/** Runs a check's body on one case, with a proxy in the place of the solution. */
@NullMarked
package bitgrade.harness.engine.differential.execution;

import org.jspecify.annotations.NullMarked;
