/** The exercise {@code adaptive-huffman}: a tree that learns the data while it codes it. */
@NullMarked
package bitgrade.exercises.adaptivehuffman;

import org.jspecify.annotations.NullMarked;
