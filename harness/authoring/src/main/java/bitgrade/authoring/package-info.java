/** What the author of an exercise writes its checks with. */
@NullMarked
package bitgrade.authoring;

import org.jspecify.annotations.NullMarked;
