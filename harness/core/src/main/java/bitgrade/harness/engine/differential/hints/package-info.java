/** Recognises a known slip by its answers. */
@NullMarked
package bitgrade.harness.engine.differential.hints;

import org.jspecify.annotations.NullMarked;
