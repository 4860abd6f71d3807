package bitgrade.authoring;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a solution that makes one known mistake. Several forms of a mistake may share a hint. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Slip {
    /** The hint that names the mistake: a key in the exercise's messages, or else the text itself. */
    String value();
}
