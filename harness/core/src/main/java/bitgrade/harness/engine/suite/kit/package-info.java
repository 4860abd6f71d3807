/** This engine's part of a kit: the visible tests, the course's files and stubs. */
@NullMarked
package bitgrade.harness.engine.suite.kit;

import org.jspecify.annotations.NullMarked;
