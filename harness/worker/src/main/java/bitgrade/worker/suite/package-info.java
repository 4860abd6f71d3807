/** Runs the tests of a JUnit suite beside a student's classes. */
@NullMarked
package bitgrade.worker.suite;

import org.jspecify.annotations.NullMarked;
