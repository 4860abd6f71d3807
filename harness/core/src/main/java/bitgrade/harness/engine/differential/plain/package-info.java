/** Makes an exercise of an ordinary class, through an interface that is generated from its members. */
@NullMarked
package bitgrade.harness.engine.differential.plain;

import org.jspecify.annotations.NullMarked;
