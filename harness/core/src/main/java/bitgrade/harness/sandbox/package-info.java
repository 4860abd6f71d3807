/** Runs untrusted classes in a worker process, and talks to it. */
@NullMarked
package bitgrade.harness.sandbox;

import org.jspecify.annotations.NullMarked;
