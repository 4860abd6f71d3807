/** Tries the mutants of a reference on its checks. */
@NullMarked
package bitgrade.harness.engine.differential.audit;

import org.jspecify.annotations.NullMarked;
