/** Times bitgrade beside the usual grading script, which runs javac and then the JUnit console for each student. */
@NullMarked
package bitgrade.benchmark;

import org.jspecify.annotations.NullMarked;
