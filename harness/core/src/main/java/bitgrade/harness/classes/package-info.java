/** Reads the class files of trusted code: apis, references and the worker's runtime. */
@NullMarked
package bitgrade.harness.classes;

import org.jspecify.annotations.NullMarked;
