/**
 * The worker: loads a student's classes, makes the calls that the judge sends, and replies with values.
 *
 * <p>A JVM starts for each student, so this module avoids lambdas and streams, whose first use is slow.
 */
@NullMarked
package bitgrade.worker;

import org.jspecify.annotations.NullMarked;
