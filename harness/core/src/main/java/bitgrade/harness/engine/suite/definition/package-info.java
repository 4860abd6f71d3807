/** All that grading needs of a suite, as plain data without the model solution. */
@NullMarked
package bitgrade.harness.engine.suite.definition;

import org.jspecify.annotations.NullMarked;
