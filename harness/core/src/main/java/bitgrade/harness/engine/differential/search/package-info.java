/** Finds the inputs of automatic checks, by running the reference and its mutants. */
@NullMarked
package bitgrade.harness.engine.differential.search;

import org.jspecify.annotations.NullMarked;
