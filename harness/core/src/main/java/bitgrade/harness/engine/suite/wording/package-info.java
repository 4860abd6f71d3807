/** Puts a test's failure into words. */
@NullMarked
package bitgrade.harness.engine.suite.wording;

import org.jspecify.annotations.NullMarked;
