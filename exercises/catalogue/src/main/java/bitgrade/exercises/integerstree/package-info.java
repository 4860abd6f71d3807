/** The exercise {@code integers-tree}: a code that gives small numbers few bits. */
@NullMarked
package bitgrade.exercises.integerstree;

import org.jspecify.annotations.NullMarked;
