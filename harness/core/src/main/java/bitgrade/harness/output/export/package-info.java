/** The files that are made from results. */
@NullMarked
package bitgrade.harness.output.export;

import org.jspecify.annotations.NullMarked;
