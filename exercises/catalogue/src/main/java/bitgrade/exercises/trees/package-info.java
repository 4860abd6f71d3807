/** Makes trees and weights for the checks of several exercises, and judges the trees that students return. */
@NullMarked
package bitgrade.exercises.trees;

import org.jspecify.annotations.NullMarked;
