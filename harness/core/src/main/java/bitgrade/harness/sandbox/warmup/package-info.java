/** Code of our own that a worker runs once, so that a class archive can be made without any student's. */
@NullMarked
package bitgrade.harness.sandbox.warmup;

import org.jspecify.annotations.NullMarked;
