/** One class for each command: flags in, one call, an exit code out. */
@NullMarked
package bitgrade.harness.cli.command;

import org.jspecify.annotations.NullMarked;
