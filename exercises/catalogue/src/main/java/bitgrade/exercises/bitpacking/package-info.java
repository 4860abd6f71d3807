/** The exercise {@code bit-packing}: bits stored eight to a byte. */
@NullMarked
package bitgrade.exercises.bitpacking;

import org.jspecify.annotations.NullMarked;
