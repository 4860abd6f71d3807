/** The Java compiler, kept in child processes so that no source can harm the judge. */
@NullMarked
package bitgrade.harness.compile.javac;

import org.jspecify.annotations.NullMarked;
