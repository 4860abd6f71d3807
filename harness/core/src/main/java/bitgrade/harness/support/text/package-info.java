/** Messages in each language, errors for the user, and text made safe or short enough to show. */
@NullMarked
package bitgrade.harness.support.text;

import org.jspecify.annotations.NullMarked;
