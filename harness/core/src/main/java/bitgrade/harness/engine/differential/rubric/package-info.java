/** An exercise's checks as the results list them. */
@NullMarked
package bitgrade.harness.engine.differential.rubric;

import org.jspecify.annotations.NullMarked;
