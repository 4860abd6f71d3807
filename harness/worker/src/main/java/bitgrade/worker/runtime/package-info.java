/** What instrumented code calls. A student's own call into this package is barred like any other. */
@NullMarked
package bitgrade.worker.runtime;

import org.jspecify.annotations.NullMarked;
