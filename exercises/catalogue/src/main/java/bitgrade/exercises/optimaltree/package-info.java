/** The exercise {@code optimal-tree}: Huffman's tree, or any other that costs as little. */
@NullMarked
package bitgrade.exercises.optimaltree;

import org.jspecify.annotations.NullMarked;
