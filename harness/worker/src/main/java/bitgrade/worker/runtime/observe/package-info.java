/** What code that is being diagnosed tells of itself. No code that is being graded reaches it. */
@NullMarked
package bitgrade.worker.runtime.observe;

import org.jspecify.annotations.NullMarked;
