/** Makes the engines from the command line's packs, or from a kit's jar. */
@NullMarked
package bitgrade.harness.engine.loading;

import org.jspecify.annotations.NullMarked;
