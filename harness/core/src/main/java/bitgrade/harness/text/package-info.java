/** Messages for people, and text from them. */
@NullMarked
package bitgrade.harness.text;

import org.jspecify.annotations.NullMarked;
