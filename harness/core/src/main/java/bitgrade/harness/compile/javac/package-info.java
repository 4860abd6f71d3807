/** Runs javac in child processes. */
@NullMarked
package bitgrade.harness.compile.javac;

import org.jspecify.annotations.NullMarked;
