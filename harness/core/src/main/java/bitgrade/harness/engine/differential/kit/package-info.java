/** This engine's part of a kit: stubs, checks and recordings. */
@NullMarked
package bitgrade.harness.engine.differential.kit;

import org.jspecify.annotations.NullMarked;
