/** Plays sequences of calls on a reference with probes. */
@NullMarked
package bitgrade.harness.engine.differential.search.play;

import org.jspecify.annotations.NullMarked;
