/** Tables that follow a student's answer step by step. */
@NullMarked
package bitgrade.exercises.steps;

import org.jspecify.annotations.NullMarked;
