/** What an audit found. */
@NullMarked
package bitgrade.harness.model.audit;

import org.jspecify.annotations.NullMarked;
