/** Finds the lines behind a failure, by running the failing calls again. It has no say in the grade. */
@NullMarked
package bitgrade.harness.engine.diagnosis;

import org.jspecify.annotations.NullMarked;
