/** Writes values as bytes and reads them back, by their declared types and within bounds. */
@NullMarked
package bitgrade.worker.codec;

import org.jspecify.annotations.NullMarked;
