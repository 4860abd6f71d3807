/** The checker that students get. */
@NullMarked
package bitgrade.harness.packaging.kit;

import org.jspecify.annotations.NullMarked;
