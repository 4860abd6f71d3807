/** Words an illustrator's figures, and cuts them down to a size that can be read. */
@NullMarked
package bitgrade.harness.figures;

import org.jspecify.annotations.NullMarked;
