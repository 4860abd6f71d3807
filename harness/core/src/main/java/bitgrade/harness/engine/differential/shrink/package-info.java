/** Makes a failing case as small as it can be. */
@NullMarked
package bitgrade.harness.engine.differential.shrink;

import org.jspecify.annotations.NullMarked;
