/** Writes the step counter and the allow-list into class files. */
@NullMarked
package bitgrade.harness.sandbox.instrument;

import org.jspecify.annotations.NullMarked;
