/** Loads an instructor's own exercises. */
@NullMarked
package bitgrade.harness.engine.differential.pack;

import org.jspecify.annotations.NullMarked;
