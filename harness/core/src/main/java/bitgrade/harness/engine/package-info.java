/** The seam: what every way of judging an exercise offers to the rest of the harness. */
@NullMarked
package bitgrade.harness.engine;

import org.jspecify.annotations.NullMarked;
