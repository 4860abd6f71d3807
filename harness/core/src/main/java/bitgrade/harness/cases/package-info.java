/** Makes the inputs of a claim from a seed, and shrinks them. */
@NullMarked
package bitgrade.harness.cases;

import org.jspecify.annotations.NullMarked;
