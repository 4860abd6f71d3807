/** Reading, decoding, hashing and writing files. */
@NullMarked
package bitgrade.harness.support.files;

import org.jspecify.annotations.NullMarked;
