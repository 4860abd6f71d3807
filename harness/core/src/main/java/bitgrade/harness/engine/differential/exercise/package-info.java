/** The checks and texts of an exercise, as its author declared them. */
@NullMarked
package bitgrade.harness.engine.differential.exercise;

import org.jspecify.annotations.NullMarked;
