package bitgrade.harness.engine.differential.exercise;

import bitgrade.harness.model.exercise.SolutionSpec;
import bitgrade.harness.support.classfile.ClassInfo;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** Describes an exercise's interface for the compiler, which loads no class. */
public final class InterfaceSpecs {
    private static final List<ClassInfo.Signature> OF_OBJECT = Arrays.stream(Object.class.getMethods())
            .map(InterfaceSpecs::signature)
            .toList();

    private InterfaceSpecs() {}

    public static SolutionSpec of(Class<?> api) {
        return new SolutionSpec(
                api.getName(),
                Arrays.stream(api.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .filter(method -> !OF_OBJECT.contains(signature(method)))
                        .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                        .map(method -> new SolutionSpec.Member(signature(method), declaration(method)))
                        .toList(),
                SolutionSpec.Match.BY_INTERFACE);
    }

    private static ClassInfo.Signature signature(Method method) {
        return new ClassInfo.Signature(method.getName(), Type.getMethodDescriptor(method));
    }

    private static String declaration(Method method) {
        String generics = Arrays.stream(method.getTypeParameters())
                .map(InterfaceSpecs::brief)
                .collect(Collectors.joining(", "));
        String parameters = Arrays.stream(method.getParameters())
                .map(parameter -> brief(parameter.getParameterizedType())
                        + (parameter.isNamePresent() ? " " + parameter.getName() : ""))
                .collect(Collectors.joining(", "));
        return "public " + (generics.isEmpty() ? "" : "<" + generics + "> ") + brief(method.getGenericReturnType())
                + " " + method.getName() + "(" + parameters + ")";
    }

    private static String brief(java.lang.reflect.Type type) {
        return type.getTypeName().replaceAll("\\b(?:[a-z]\\w*\\.)+", "").replace('$', '.');
    }
}
