/** Each course platform's way of naming what it lets you download. */
@NullMarked
package bitgrade.harness.intake.platform;

import org.jspecify.annotations.NullMarked;
