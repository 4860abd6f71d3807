/** The engine that runs an instructor's JUnit tests in the worker, beside a student's classes. */
@NullMarked
package bitgrade.harness.engine.suite;

import org.jspecify.annotations.NullMarked;
