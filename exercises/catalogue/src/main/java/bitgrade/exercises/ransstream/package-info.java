/** The exercise on rANS with a state of a fixed number of bits. */
@NullMarked
package bitgrade.exercises.ransstream;

import org.jspecify.annotations.NullMarked;
