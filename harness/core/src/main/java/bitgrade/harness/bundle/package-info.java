/** What an instructor gives to a grading service, and the programs that then run there. */
@NullMarked
package bitgrade.harness.bundle;

import org.jspecify.annotations.NullMarked;
