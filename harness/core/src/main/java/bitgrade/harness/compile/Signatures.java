package bitgrade.harness.compile;

import bitgrade.harness.compile.bytecode.ClassInfo;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.Type;

/** The methods that an interface asks for. */
final class Signatures {
    private static final List<ClassInfo.Method> OF_OBJECT =
            Arrays.stream(Object.class.getMethods()).map(Signatures::key).toList();

    private Signatures() {}

    static List<Method> wanted(Class<?> api) {
        return Arrays.stream(api.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .filter(method -> !OF_OBJECT.contains(key(method)))
                .sorted(Comparator.comparing(Method::getName).thenComparing(Method::toString))
                .toList();
    }

    static ClassInfo.Method key(Method method) {
        return new ClassInfo.Method(method.getName(), Type.getMethodDescriptor(method));
    }

    /** As a student would write them. */
    static String shown(List<Method> methods) {
        return methods.stream().map(Signatures::declaration).collect(Collectors.joining("; "));
    }

    private static String declaration(Method method) {
        String generics =
                Arrays.stream(method.getTypeParameters()).map(Signatures::brief).collect(Collectors.joining(", "));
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
