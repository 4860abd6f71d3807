package bitgrade.authoring;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;

/** Marks a check that fails only where a case goes wrong because of the calls before it. */
@Test
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Independence {
    /** The check's share of the exercise's points, relative to the other checks. */
    double weight() default 0.5;
}
