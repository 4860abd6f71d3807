package bitgrade.harness.engine.differential.kit;

import bitgrade.harness.engine.stubs.TypeNames;
import bitgrade.harness.support.text.JavaLiteral;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The class that a student fills in. Its types come from reflection, so it compiles with or without the interface's
 * source, which adds the Javadoc, the parameters' names and the order.
 */
public final class StubWriter {
    private static final String CLASS = """
            %s

            %s
            %spublic class %s implements %s {
            %s}
            """;
    private static final String METHOD = """
            %s@%s
            public %s {
                throw new %s(%s);
            }
            """;

    private final Map<Class<?>, ApiSource> sources = new HashMap<>();
    private final Class<?> api;
    private final TypeNames names;

    private StubWriter(Class<?> api, String className) {
        this.api = api;
        this.names = new TypeNames(api, className);
    }

    /** The source of a class whose every method throws with the message {@code todo}. */
    public static String of(Class<?> api, String className, String todo) {
        return new StubWriter(api, className).write(className, todo);
    }

    /** Only a class of the default package can name an interface that lies there. */
    static String packageFor(Class<?> api) {
        return api.getPackageName().isEmpty() ? "" : "solutions";
    }

    private String write(String className, String todo) {
        String variables =
                Stream.of(api.getTypeParameters()).map(Type::getTypeName).collect(TypeNames.BRACKETS);
        String parent = names.of(api) + (api.getTypeParameters().length == 0 ? "" : variables);
        String declared = className + names.declare(api.getTypeParameters());
        String methods = methods().stream()
                .map(method -> METHOD.formatted(
                                javadoc(method),
                                names.of(Override.class),
                                signature(method),
                                names.of(UnsupportedOperationException.class),
                                JavaLiteral.of(todo))
                        .indent(4))
                .collect(Collectors.joining("\n"));
        String javadoc = linked(api, sourceOf(api).javadoc());
        String home = packageFor(api);
        return CLASS.formatted(
                        home.isEmpty() ? "" : "package " + home + ";",
                        names.imports(),
                        javadoc,
                        declared,
                        parent,
                        methods)
                .stripLeading();
    }

    /** Of two that one method overrides, the one with the narrower result stays. */
    private List<Method> methods() {
        Map<String, Method> bySignature = new LinkedHashMap<>();
        Stream.of(api.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                .sorted(Comparator.comparing((Method method) -> method.getDeclaringClass() != api)
                        .thenComparing(method -> method.getDeclaringClass().getName())
                        .thenComparingInt(method -> declarationOf(method).position())
                        .thenComparing(Method::toString))
                .forEach(method -> bySignature.merge(
                        method.getName() + parameterTypes(method),
                        method,
                        (first, next) -> next.getReturnType().isAssignableFrom(first.getReturnType()) ? first : next));
        return List.copyOf(bySignature.values());
    }

    private static boolean isOfObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && List.of(own.getParameterTypes()).equals(List.of(method.getParameterTypes())));
    }

    private List<String> parameterTypes(Method method) {
        return Stream.of(method.getGenericParameterTypes()).map(names::of).toList();
    }

    private String signature(Method method) {
        List<String> types = parameterTypes(method);
        List<String> parameters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            boolean spread = method.isVarArgs() && i == types.size() - 1;
            parameters.add((spread ? types.get(i).replaceFirst("\\[]$", "...") : types.get(i)) + " "
                    + declarationOf(method).parameters().get(i));
        }
        String thrown =
                Stream.of(method.getGenericExceptionTypes()).map(names::of).collect(Collectors.joining(", "));
        return (names.declare(method.getTypeParameters()) + " " + names.of(method.getGenericReturnType())).strip()
                + " " + method.getName() + "(" + String.join(", ", parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private String javadoc(Method method) {
        return linked(method.getDeclaringClass(), declarationOf(method).javadoc());
    }

    /** Imports what the Javadoc links to. */
    private String linked(Class<?> owner, String javadoc) {
        sourceOf(owner).linkedFrom(javadoc).forEach(names::mention);
        return javadoc;
    }

    private ApiSource.Declaration declarationOf(Method method) {
        return sourceOf(method.getDeclaringClass()).declarationOf(method);
    }

    private ApiSource sourceOf(Class<?> type) {
        return sources.computeIfAbsent(type, ApiSource::new);
    }
}
