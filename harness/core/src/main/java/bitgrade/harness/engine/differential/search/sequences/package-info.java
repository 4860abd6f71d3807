/** Makes, changes and shrinks sequences of calls. */
@NullMarked
package bitgrade.harness.engine.differential.search.sequences;

import org.jspecify.annotations.NullMarked;
