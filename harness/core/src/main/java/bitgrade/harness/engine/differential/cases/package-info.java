/** The inputs of a claim, and the choices that they were made from. */
@NullMarked
package bitgrade.harness.engine.differential.cases;

import org.jspecify.annotations.NullMarked;
