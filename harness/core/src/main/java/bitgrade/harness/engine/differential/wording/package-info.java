/** Puts a failure into words and figures. */
@NullMarked
package bitgrade.harness.engine.differential.wording;

import org.jspecify.annotations.NullMarked;
