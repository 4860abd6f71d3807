/** What grading found: the contents of result.json, from which every other output is made. */
@NullMarked
package bitgrade.harness.result;

import org.jspecify.annotations.NullMarked;
