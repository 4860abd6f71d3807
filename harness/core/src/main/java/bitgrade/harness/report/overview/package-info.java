/** Works out all that the class page shows, so that its template only lays it out. */
@NullMarked
package bitgrade.harness.report.overview;

import org.jspecify.annotations.NullMarked;
