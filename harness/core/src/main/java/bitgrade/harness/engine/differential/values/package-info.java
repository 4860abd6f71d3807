/** Writes values and calls for people. */
@NullMarked
package bitgrade.harness.engine.differential.values;

import org.jspecify.annotations.NullMarked;
