/** Checking in a student's own repository: the services' files, and what GitHub Actions shows of a result. */
@NullMarked
package bitgrade.harness.ci;

import org.jspecify.annotations.NullMarked;
