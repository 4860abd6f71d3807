/** Results as files for other programs, and the way that every file is written. */
@NullMarked
package bitgrade.harness.export;

import org.jspecify.annotations.NullMarked;
