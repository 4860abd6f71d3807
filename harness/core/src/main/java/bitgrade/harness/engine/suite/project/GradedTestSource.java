package bitgrade.harness.engine.suite.project;

import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Stands in for the annotation {@code GradedTest} where a build script would have fetched it. */
public final class GradedTestSource {
    private static final Pattern IMPORT = Pattern.compile("\\bimport\\s+([\\w.]+)\\.GradedTest\\s*;");

    private static final String SOURCE = """
            package %s;

            @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
            public @interface GradedTest {
                String name() default "";

                String number() default "";

                double %s() default 1;

                String visibility() default "visible";
            }
            """;

    private GradedTestSource() {}

    /** The sources to add, by path, given the names of all the classes that the project has. */
    public static Map<String, String> neededBy(Collection<String> sources, Predicate<String> exists) {
        String weight = sources.stream().anyMatch(text -> text.contains("max_score")) ? "max_score" : "points";
        return sources.stream()
                .flatMap(text -> IMPORT.matcher(text).results())
                .map(found -> found.group(1))
                .distinct()
                .filter(home -> !exists.test(home + ".GradedTest"))
                .collect(Collectors.toMap(
                        home -> "src/test/java/" + home.replace('.', '/') + "/GradedTest.java",
                        home -> SOURCE.formatted(home, weight)));
    }
}
