package bitgrade.harness.packaging.starter;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.ExerciseDescriptor;
import bitgrade.harness.packaging.kit.Checker;
import bitgrade.harness.support.text.JavaLiteral;
import bitgrade.harness.support.text.Messages;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The JUnit class of one exercise. Each check is a method of its own, so that an IDE can run or debug it alone. */
final class TestClassWriter {
    private static final String PACKAGE = "checks";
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

    private TestClassWriter() {}

    /** A check may be named after a method that every object has. */
    private static String methodName(String id) {
        return Stream.of(Object.class.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals(id))
                ? id + "IsRight"
                : id.replace('[', '_').replace("]", "");
    }

    static String pathOf(String className) {
        return "src/test/java/" + PACKAGE + "/" + className + ".java";
    }

    static String of(Assignment.Task task, String className, Locale language) {
        ExerciseDescriptor exercise = task.exercise();
        List<CheckDescriptor> checks = task.checks();
        String methods = IntStream.range(0, checks.size())
                .mapToObj(i -> METHOD.formatted(
                        i + 1,
                        JavaLiteral.of(checks.get(i).name(language)),
                        methodName(checks.get(i).id()),
                        JavaLiteral.of(exercise.id()),
                        JavaLiteral.of(checks.get(i).id())))
                .collect(Collectors.joining("\n"));
        return CLASS.formatted(
                PACKAGE,
                Checker.class.getName(),
                Messages.of(TestClassWriter.class, language).get("test-class"),
                JavaLiteral.of(exercise.statement(language).title()),
                className,
                methods);
    }
}
