/** Compiles the tests against one solution, and joins the two into what a worker runs. */
@NullMarked
package bitgrade.harness.engine.suite.link;

import org.jspecify.annotations.NullMarked;
