/** Reads an instructor's project, and tells its tests, its model solution, its jars and its data apart. */
@NullMarked
package bitgrade.harness.engine.suite.project;

import org.jspecify.annotations.NullMarked;
