/** What the reference and the slips did on the cases of one seed, kept so that the checks can run without them. */
@NullMarked
package bitgrade.harness.recording;

import org.jspecify.annotations.NullMarked;
