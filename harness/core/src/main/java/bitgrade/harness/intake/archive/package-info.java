/** Lists and reads the files of folders and archives, within limits. */
@NullMarked
package bitgrade.harness.intake.archive;

import org.jspecify.annotations.NullMarked;
