/** Recognises a known slip by behaviour over many inputs. It never sees the source text. */
@NullMarked
package bitgrade.harness.hints;

import org.jspecify.annotations.NullMarked;
