/** What the class page shows. */
@NullMarked
package bitgrade.harness.output.overview;

import org.jspecify.annotations.NullMarked;
