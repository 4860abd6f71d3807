/** What a student should fix, in which order, and how to say it in plain text. */
@NullMarked
package bitgrade.harness.output.advice;

import org.jspecify.annotations.NullMarked;
