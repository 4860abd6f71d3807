/** The exercise {@code huffman-file}: a compressed file that carries its tree. */
@NullMarked
package bitgrade.exercises.huffmanfile;

import org.jspecify.annotations.NullMarked;
