/** The project around a kit's checker. */
@NullMarked
package bitgrade.harness.packaging.starter;

import org.jspecify.annotations.NullMarked;
