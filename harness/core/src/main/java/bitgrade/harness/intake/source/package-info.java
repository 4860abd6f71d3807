/** Finds and decodes the Java among one student's files. */
@NullMarked
package bitgrade.harness.intake.source;

import org.jspecify.annotations.NullMarked;
