/** Runs workers behind their walls, and talks to them. */
@NullMarked
package bitgrade.harness.sandbox;

import org.jspecify.annotations.NullMarked;
