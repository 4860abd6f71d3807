/** What class files say about themselves, read without loading them. */
@NullMarked
package bitgrade.harness.compile.bytecode;

import org.jspecify.annotations.NullMarked;
