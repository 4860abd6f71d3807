/** Starts a worker behind the operating system's walls. */
@NullMarked
package bitgrade.harness.sandbox.walls;

import org.jspecify.annotations.NullMarked;
