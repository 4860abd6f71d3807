/** What javac's syntax trees tell of a source and of its errors. */
@NullMarked
package bitgrade.harness.compile.syntax;

import org.jspecify.annotations.NullMarked;
