package bitgrade.harness.engine.differential.exercise;

import bitgrade.authoring.Example;
import bitgrade.authoring.Exercise;
import bitgrade.authoring.Growth;
import bitgrade.authoring.Independence;
import bitgrade.authoring.Property;
import bitgrade.authoring.Rule;
import bitgrade.authoring.Trial;
import bitgrade.harness.model.result.CheckResult.Kind;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.harness.support.text.Messages;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * One test method of an exercise.
 *
 * @param api the exercise's interface
 * @param weight its share of the exercise's points, relative to the other checks
 */
public record CheckMethod(Class<?> api, Method method, Kind kind, double weight) {
    /** The checks of an exercise, in the order of their source. Their class may also hold those of others. */
    public static List<CheckMethod> allOf(Exercise exercise) {
        ClassNode file = new ClassNode();
        new ClassReader(ClassFiles.of(exercise.checks())).accept(file, ClassReader.SKIP_CODE);
        List<String> order = file.methods.stream().map(method -> method.name).toList();
        return testsIn(exercise.checks()).stream()
                .filter(method -> subjectOf(method).map(exercise.api()::equals).orElse(true))
                .sorted(Comparator.comparingInt(method -> order.indexOf(method.getName())))
                .map(method -> of(exercise.api(), method))
                .toList();
    }

    public static List<Method> testsIn(Class<?> checks) {
        return AnnotationSupport.findAnnotatedMethods(checks, Test.class, HierarchyTraversalMode.TOP_DOWN);
    }

    /** The interface that a test takes a solution or a {@link Trial} of. */
    public static Optional<Class<?>> subjectOf(Method test) {
        for (Type parameter : test.getGenericParameterTypes()) {
            Type type = parameter instanceof ParameterizedType generic
                            && generic.getRawType().equals(Trial.class)
                    ? generic.getActualTypeArguments()[0]
                    : parameter;
            Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
            if (raw instanceof Class<?> api
                    && api != Trial.class
                    && api.isInterface()
                    && !api.getName().matches("(java|org\\.junit)\\..*")) {
                return Optional.of(api);
            }
        }
        return Optional.empty();
    }

    private static CheckMethod of(Class<?> api, Method method) {
        if (method.isAnnotationPresent(Property.class)) {
            return new CheckMethod(
                    api,
                    method,
                    Kind.PROPERTY,
                    method.getAnnotation(Property.class).weight());
        }
        if (method.isAnnotationPresent(Independence.class)) {
            return new CheckMethod(
                    api,
                    method,
                    Kind.PROPERTY,
                    method.getAnnotation(Independence.class).weight());
        }
        if (method.isAnnotationPresent(Growth.class)) {
            return new CheckMethod(
                    api, method, Kind.GROWTH, method.getAnnotation(Growth.class).weight());
        }
        if (method.isAnnotationPresent(Rule.class)) {
            return new CheckMethod(
                    api, method, Kind.RULE, method.getAnnotation(Rule.class).weight());
        }
        Example example = method.getAnnotation(Example.class);
        return new CheckMethod(api, method, Kind.EXAMPLE, example == null ? 1 : example.weight());
    }

    public String id() {
        return method.getName();
    }

    /** Whether it fails only for what a solution keeps between calls. */
    public boolean isAboutState() {
        return method.isAnnotationPresent(Independence.class);
    }

    /** The name from the exercise's messages, or else the display name, or else the method's name in words. */
    public String name(Locale language) {
        return Messages.ofExercise(api, method.getDeclaringClass(), language)
                .find(id())
                .or(() -> Optional.ofNullable(method.getAnnotation(DisplayName.class))
                        .map(DisplayName::value))
                .orElseGet(
                        () -> id().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(Locale.ROOT));
    }
}
