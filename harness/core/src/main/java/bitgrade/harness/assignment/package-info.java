/** Which exercises and checks count, for how many points, under which seed. */
@NullMarked
package bitgrade.harness.assignment;

import org.jspecify.annotations.NullMarked;
