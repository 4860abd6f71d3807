/** The bytes between judge and worker. Values are written by their declared type, so no class name ever crosses. */
@NullMarked
package bitgrade.worker.wire;

import org.jspecify.annotations.NullMarked;
