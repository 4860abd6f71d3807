/** What a result shows of a failure: the call, a compile error, a figure or a curve. */
@NullMarked
package bitgrade.harness.model.evidence;

import org.jspecify.annotations.NullMarked;
