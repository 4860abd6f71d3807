/** Runs the checks of an exercise against a worker, and scores them. It never loads a class of the student's. */
@NullMarked
package bitgrade.harness.judge;

import org.jspecify.annotations.NullMarked;
