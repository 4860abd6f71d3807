/** Child JVMs and the clocks that watch them. */
@NullMarked
package bitgrade.harness.sandbox.process;

import org.jspecify.annotations.NullMarked;
