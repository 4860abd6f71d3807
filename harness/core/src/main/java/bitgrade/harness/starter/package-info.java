/** The Maven project that students start from, around the checker's jar. */
@NullMarked
package bitgrade.harness.starter;

import org.jspecify.annotations.NullMarked;
