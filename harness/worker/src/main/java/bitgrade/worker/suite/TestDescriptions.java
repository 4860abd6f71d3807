package bitgrade.worker.suite;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Reads what JUnit and the annotations tell of a test. */
final class TestDescriptions {
    /** The elements in which the several versions of Gradescope's {@code GradedTest} give the points. */
    private static final List<String> WEIGHTS = List.of("max_score", "points", "marks");

    private TestDescriptions() {}

    static ListedTest of(TestIdentifier test, TestPlan plan, TestReport.Status status) {
        List<TestIdentifier> line = new ArrayList<>();
        for (Optional<TestIdentifier> at = Optional.of(test); at.isPresent(); at = plan.getParent(at.get())) {
            line.add(at.get());
        }
        String owner = "";
        TestIdentifier outermost = test;
        Method method = null;
        for (TestIdentifier each : line) {
            TestSource source = each.getSource().orElse(null);
            if (source instanceof MethodSource declared) {
                outermost = each;
                owner = declared.getClassName();
                method = methodOf(declared);
            } else if (owner.isEmpty() && source instanceof ClassSource type) {
                owner = type.getClassName();
            }
        }
        boolean repeated = !outermost.equals(test);
        String title = graded(method, List.of("name"))
                .map(String::valueOf)
                .filter(name -> !name.matches("(?i)|unnamed test|##.*"))
                .orElse(outermost.getDisplayName().replaceFirst("^([\\w$]+)\\(.*\\)$", "$1"));
        return new ListedTest(
                test.getUniqueId(),
                owner,
                method == null ? owner : method.getDeclaringClass().getName(),
                method == null ? outermost.getDisplayName() : method.getName(),
                repeated,
                repeated ? title + " " + test.getDisplayName() : title,
                graded(method, WEIGHTS)
                        .map(weight -> weight instanceof Number number ? number.doubleValue() : null)
                        .orElse(1.0),
                graded(method, List.of("visibility"))
                        .filter(shown -> !shown.toString().equalsIgnoreCase("visible"))
                        .isPresent(),
                status);
    }

    /** Notes a limit that Jupiter's {@code Timeout} sets on a test or a class. */
    static void noteLimit(TestIdentifier test) {
        TestSource source = test.getSource().orElse(null);
        AnnotatedElement element = source instanceof MethodSource declared
                ? methodOf(declared)
                : source instanceof ClassSource type ? type.getJavaClass() : null;
        if (element(element, "Timeout", "value").orElse(null) instanceof Long amount
                && element(element, "Timeout", "unit").orElse(null) instanceof TimeUnit unit) {
            TestSubstitutes.noteLimit(amount, unit);
        }
    }

    private static @Nullable Method methodOf(MethodSource source) {
        try {
            return source.getJavaMethod();
        } catch (RuntimeException namedByARunner) {
            return null;
        }
    }

    private static Optional<Object> graded(@Nullable Method method, List<String> names) {
        return names.stream()
                .flatMap(name -> element(method, "GradedTest", name).stream())
                .findFirst();
    }

    private static Optional<Object> element(@Nullable AnnotatedElement annotated, String annotation, String name) {
        for (Annotation each : annotated == null ? new Annotation[0] : annotated.getAnnotations()) {
            try {
                if (each.annotationType().getSimpleName().equals(annotation)) {
                    Method element = each.annotationType().getMethod(name);
                    element.setAccessible(true);
                    return Optional.of(element.invoke(each));
                }
            } catch (ReflectiveOperationException hasNoSuchElement) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }
}
