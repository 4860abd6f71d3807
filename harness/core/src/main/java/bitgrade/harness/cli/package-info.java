/** The command line. Each command is one class, listed in {@link bitgrade.harness.cli.Main}. */
@NullMarked
package bitgrade.harness.cli;

import org.jspecify.annotations.NullMarked;
