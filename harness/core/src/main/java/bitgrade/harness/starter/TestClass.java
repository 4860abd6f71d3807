package bitgrade.harness.starter;

import bitgrade.authoring.Exercise;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.catalogue.Statement;
import bitgrade.harness.kit.Checker;
import bitgrade.harness.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The JUnit class of one exercise. Each check is a method of its own, so that an IDE can run or debug it alone. */
final class TestClass {
    private static final String CLASS = """
            package %s;

            import %s;
            import org.junit.jupiter.api.DisplayName;
            import org.junit.jupiter.api.MethodOrderer;
            import org.junit.jupiter.api.Order;
            import org.junit.jupiter.api.Test;
            import org.junit.jupiter.api.TestMethodOrder;

            /** %s */
            @DisplayName(%s)
            @TestMethodOrder(MethodOrderer.OrderAnnotation.class)
            class %s {
            %s}
            """;
    private static final String METHOD = """
                @Test @Order(%s) @DisplayName(%s)
                void %s() { Checker.check(%s, %s); }
            """;

    private TestClass() {}

    static String of(Place place, Locale language) {
        Exercise exercise = place.task().exercise();
        List<Check> checks = place.task().checks();
        String methods = IntStream.range(0, checks.size())
                .mapToObj(i -> METHOD.formatted(
                        i + 1,
                        Literal.of(checks.get(i).name(language)),
                        checks.get(i).id(),
                        Literal.of(exercise.id()),
                        Literal.of(checks.get(i).id())))
                .collect(Collectors.joining("\n"));
        return CLASS.formatted(
                Place.TEST_PACKAGE,
                Checker.class.getName(),
                Texts.beside(TestClass.class, language).get("test-class"),
                Literal.of(Statement.of(exercise, language).title()),
                place.testClass(),
                methods);
    }
}
