/** The reference's answers, kept for a kit. */
@NullMarked
package bitgrade.harness.engine.differential.recording;

import org.jspecify.annotations.NullMarked;
