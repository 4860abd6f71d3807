/** Summaries and annotations for GitHub Actions. */
@NullMarked
package bitgrade.harness.output.ci;

import org.jspecify.annotations.NullMarked;
