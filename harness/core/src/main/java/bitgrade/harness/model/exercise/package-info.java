/** Exercises and their checks, known by id. */
@NullMarked
package bitgrade.harness.model.exercise;

import org.jspecify.annotations.NullMarked;
