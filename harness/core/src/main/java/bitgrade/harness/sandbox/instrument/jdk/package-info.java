/** Which JDK members are allowed, what each costs, and which one a call reaches. */
@NullMarked
package bitgrade.harness.sandbox.instrument.jdk;

import org.jspecify.annotations.NullMarked;
