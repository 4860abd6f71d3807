/** An instructor's own exercises: read from a folder or a jar, compiled, found, and tried before any grading. */
@NullMarked
package bitgrade.harness.packs;

import org.jspecify.annotations.NullMarked;
