/** Finds the class that solves an exercise, or says why there is none. */
@NullMarked
package bitgrade.harness.compile.solution;

import org.jspecify.annotations.NullMarked;
