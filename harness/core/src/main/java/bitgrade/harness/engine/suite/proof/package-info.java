/** Runs a suite on its model solution, on stubs and on mutants. */
@NullMarked
package bitgrade.harness.engine.suite.proof;

import org.jspecify.annotations.NullMarked;
