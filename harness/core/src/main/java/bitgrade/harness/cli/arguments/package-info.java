/** Commands, their flags, and what the user asked for. */
@NullMarked
package bitgrade.harness.cli.arguments;

import org.jspecify.annotations.NullMarked;
