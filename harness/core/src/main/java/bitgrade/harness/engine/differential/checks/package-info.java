/** Runs the checks of one exercise as JUnit tests, and scores them. */
@NullMarked
package bitgrade.harness.engine.differential.checks;

import org.jspecify.annotations.NullMarked;
