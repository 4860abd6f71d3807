/** Rewrites a student's classes so that they can be observed, or changed in one place at a time. */
@NullMarked
package bitgrade.harness.engine.diagnosis.rewrite;

import org.jspecify.annotations.NullMarked;
