/** The items of a class's download, and the students that they belong to. */
@NullMarked
package bitgrade.harness.intake.download;

import org.jspecify.annotations.NullMarked;
