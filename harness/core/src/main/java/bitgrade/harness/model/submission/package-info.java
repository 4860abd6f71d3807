/** One student's files, where they came from, and the remarks on them. */
@NullMarked
package bitgrade.harness.model.submission;

import org.jspecify.annotations.NullMarked;
