/** Picks the files that count among tests, copies and earlier versions. */
@NullMarked
package bitgrade.harness.compile.selection;

import org.jspecify.annotations.NullMarked;
