/** Compares and prints the plain data that crosses between judge and worker. */
@NullMarked
package bitgrade.harness.values;

import org.jspecify.annotations.NullMarked;
