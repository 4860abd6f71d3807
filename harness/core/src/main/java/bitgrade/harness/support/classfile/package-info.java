/** Reading class files, and which classes use which. */
@NullMarked
package bitgrade.harness.support.classfile;

import org.jspecify.annotations.NullMarked;
