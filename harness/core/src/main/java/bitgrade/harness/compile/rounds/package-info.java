/** Compiles as much as can be compiled, and words what cannot. */
@NullMarked
package bitgrade.harness.compile.rounds;

import org.jspecify.annotations.NullMarked;
