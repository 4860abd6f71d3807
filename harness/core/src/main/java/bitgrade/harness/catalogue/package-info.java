/** The installed exercises, their statements and their lists of checks. */
@NullMarked
package bitgrade.harness.catalogue;

import org.jspecify.annotations.NullMarked;
