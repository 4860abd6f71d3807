/** Small changes to a model solution, for an audit. */
@NullMarked
package bitgrade.harness.engine.mutation;

import org.jspecify.annotations.NullMarked;
