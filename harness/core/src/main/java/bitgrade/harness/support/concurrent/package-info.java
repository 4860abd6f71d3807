/** Threads, and values that they share. */
@NullMarked
package bitgrade.harness.support.concurrent;

import org.jspecify.annotations.NullMarked;
