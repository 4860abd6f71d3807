/** The checker that students get: this grader, with recordings in place of every reference and slip. */
@NullMarked
package bitgrade.harness.kit;

import org.jspecify.annotations.NullMarked;
