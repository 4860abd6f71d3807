/** Knows the right answers: by running the reference, or from a recording. */
@NullMarked
package bitgrade.harness.engine.differential.oracle;

import org.jspecify.annotations.NullMarked;
