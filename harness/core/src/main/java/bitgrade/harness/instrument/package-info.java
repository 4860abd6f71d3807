/** Rewrites class files so that they count their steps and keep to the allow-list. No class is loaded here. */
@NullMarked
package bitgrade.harness.instrument;

import org.jspecify.annotations.NullMarked;
