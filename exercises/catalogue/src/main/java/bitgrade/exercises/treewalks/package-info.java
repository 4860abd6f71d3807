/** The exercise on walking a tree. */
@NullMarked
package bitgrade.exercises.treewalks;

import org.jspecify.annotations.NullMarked;
