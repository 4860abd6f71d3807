package bitgrade.harness.engine.differential.checks;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Trial;
import bitgrade.harness.engine.differential.exercise.CheckMethod;
import bitgrade.harness.engine.differential.rubric.StrippedProperty;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** Calls the tests of a class that asks no more of Jupiter than a new instance for each. */
final class DirectTests {
    private static final ClassValue<Boolean> NEEDS_NO_JUPITER = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> checks) {
            return checks.getSuperclass() == Object.class
                    && checks.getInterfaces().length == 0
                    && !Modifier.isAbstract(checks.getModifiers())
                    && Stream.of(checks.getDeclaredConstructors()).allMatch(each -> each.getParameterCount() == 0)
                    && Stream.of(
                                    new AnnotatedElement[] {checks},
                                    checks.getDeclaredConstructors(),
                                    checks.getDeclaredFields(),
                                    checks.getDeclaredMethods())
                            .flatMap(Stream::of)
                            .flatMap(element -> Stream.of(element.getDeclaredAnnotations()))
                            .allMatch(annotation -> isKnown(annotation.annotationType()))
                    && Stream.of(checks.getDeclaredMethods())
                            .filter(method -> method.getDeclaredAnnotations().length > 0)
                            .allMatch(DirectTests::isUsualTest);
        }
    };

    private DirectTests() {}

    static boolean canRun(Exercise exercise) {
        return NEEDS_NO_JUPITER.get(exercise.checks());
    }

    private static boolean isKnown(Class<?> annotation) {
        return annotation == Test.class
                || annotation == DisplayName.class
                || annotation == StrippedProperty.class
                || annotation.getPackageName().equals(Trial.class.getPackageName());
    }

    private static boolean isUsualTest(Method method) {
        Class<?> subject = CheckMethod.subjectOf(method).orElse(Trial.class);
        return method.getReturnType() == void.class
                && (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
                && Stream.of(method.getParameters())
                        .allMatch(parameter -> parameter.getDeclaredAnnotations().length == 0
                                && (parameter.getType() == Trial.class || parameter.getType() == subject));
    }

    /** What each test that did not pass threw, by its name. */
    static Map<String, Throwable> run(JudgingContext judging) {
        Map<String, Throwable> ends = new HashMap<>();
        judging.progress().forEach((name, check) -> {
            try {
                run(judging, check);
            } catch (OutOfMemoryError unrecoverable) {
                throw unrecoverable;
            } catch (InvocationTargetException inConstructor) {
                ends.put(name, Objects.requireNonNullElse(inConstructor.getCause(), inConstructor));
            } catch (Throwable end) {
                ends.put(name, end);
            }
        });
        return ends;
    }

    private static void run(JudgingContext judging, CheckProgress check) throws Throwable {
        Class<?> api = judging.cache().exercise().api();
        Method method = check.method().method();
        Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
        constructor.setAccessible(true);
        CheckTrial<?> trial = new CheckTrial<>(api, judging, check);
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Class<?> parameter : method.getParameterTypes()) {
            arguments.add(parameter == Trial.class ? trial : null);
        }
        TestCall call = new TestCall(method, constructor.newInstance(), arguments);
        if (call.isPlain(api)) {
            call.runPlain(api, trial);
        } else {
            call.run();
        }
        trial.finish();
    }
}
