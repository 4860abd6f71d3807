/** What engines share to turn verdicts into results. */
@NullMarked
package bitgrade.harness.engine.scoring;

import org.jspecify.annotations.NullMarked;
