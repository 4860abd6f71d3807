/** Puts together a class that was graded in parts. */
@NullMarked
package bitgrade.harness.grading.shard;

import org.jspecify.annotations.NullMarked;
