/** The exercise {@code prefix-code}: encoding and decoding with a tree. */
@NullMarked
package bitgrade.exercises.prefixcode;

import org.jspecify.annotations.NullMarked;
