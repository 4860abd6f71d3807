package bitgrade.harness.engine.differential.rubric;

import bitgrade.harness.engine.differential.cases.Part;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a property whose body a kit leaves out, with the parts that it had. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface StrippedProperty {
    Part[] value();
}
