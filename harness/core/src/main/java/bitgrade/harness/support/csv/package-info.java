/** CSV files that can be changed in a few cells and stay the same everywhere else. */
@NullMarked
package bitgrade.harness.support.csv;

import org.jspecify.annotations.NullMarked;
