/** The grader itself. It knows nothing of any one exercise. */
@NullMarked
package bitgrade.harness;

import org.jspecify.annotations.NullMarked;
