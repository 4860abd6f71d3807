/** Results as people read them: the HTML pages, and feedback in plain text. */
@NullMarked
package bitgrade.harness.report;

import org.jspecify.annotations.NullMarked;
