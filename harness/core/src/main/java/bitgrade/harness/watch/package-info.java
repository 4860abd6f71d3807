/** Notices when a student saves, and tells what is new in the work. */
@NullMarked
package bitgrade.harness.watch;

import org.jspecify.annotations.NullMarked;
