/** Tells an author how far the checks of an exercise can be trusted, before anyone is graded. */
@NullMarked
package bitgrade.harness.engine.differential.caution;

import org.jspecify.annotations.NullMarked;
