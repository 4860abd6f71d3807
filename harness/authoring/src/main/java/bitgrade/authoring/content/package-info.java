/** Looks into plain data and into types. The authoring api and the judge share it; it is no part of that api. */
@NullMarked
package bitgrade.authoring.content;

import org.jspecify.annotations.NullMarked;
