/** The values that a search makes arguments of. */
@NullMarked
package bitgrade.harness.engine.differential.search.values;

import org.jspecify.annotations.NullMarked;
