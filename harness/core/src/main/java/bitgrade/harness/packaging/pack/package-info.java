/** The pack that an author starts from. */
@NullMarked
package bitgrade.harness.packaging.pack;

import org.jspecify.annotations.NullMarked;
