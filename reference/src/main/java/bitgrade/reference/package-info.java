/** One model solution for each exercise. */
@NullMarked
package bitgrade.reference;

import org.jspecify.annotations.NullMarked;
