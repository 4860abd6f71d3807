/** The engine that compares a solution with a reference, on generated cases. */
@NullMarked
package bitgrade.harness.engine.differential;

import org.jspecify.annotations.NullMarked;
