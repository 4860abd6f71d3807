/** The output folder, and what tells that a stored result still holds. */
@NullMarked
package bitgrade.harness.grading.folder;

import org.jspecify.annotations.NullMarked;
