/** Reads the assignment file. */
@NullMarked
package bitgrade.harness.model.assignment.file;

import org.jspecify.annotations.NullMarked;
