/** The exercise on LZW compression. */
@NullMarked
package bitgrade.exercises.lzw;

import org.jspecify.annotations.NullMarked;
