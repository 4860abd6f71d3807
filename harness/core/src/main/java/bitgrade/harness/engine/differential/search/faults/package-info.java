/** Faults in the reading of arguments, for the audit and for the search. */
@NullMarked
package bitgrade.harness.engine.differential.search.faults;

import org.jspecify.annotations.NullMarked;
