/** The results, and result.json. */
@NullMarked
package bitgrade.harness.model.result;

import org.jspecify.annotations.NullMarked;
