/** What is graded, for how many points, and by when. */
@NullMarked
package bitgrade.harness.model.assignment;

import org.jspecify.annotations.NullMarked;
