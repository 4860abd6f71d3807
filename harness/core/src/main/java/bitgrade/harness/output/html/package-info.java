/** Renders the pages. */
@NullMarked
package bitgrade.harness.output.html;

import org.jspecify.annotations.NullMarked;
