/** Writes the classes that students fill in. */
@NullMarked
package bitgrade.harness.engine.stubs;

import org.jspecify.annotations.NullMarked;
