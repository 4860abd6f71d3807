package bitgrade.harness.engine.differential.kit;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells types as a class that implements one interface sees them, and keeps that class's imports. */
final class TypeNames {
    static final Collector<CharSequence, ?, String> BRACKETS = Collectors.joining(", ", "<", ">");

    /** For each simple name in scope, the full name that it stands for. */
    private final Map<String, String> scope = new HashMap<>();

    private final Map<Type, Type> arguments = new HashMap<>();
    private final Set<String> imports = new TreeSet<>();

    TypeNames(Class<?> api, String className) {
        scope.put(className, className);
        inherit(api);
    }

    /** Takes in the member types of an interface and its parents, and what their type variables stand for. */
    private void inherit(Class<?> type) {
        Stream.of(type.getClasses()).forEach(member -> scope.putIfAbsent(member.getSimpleName(), fullName(member)));
        for (Type parent : type.getGenericInterfaces()) {
            if (parent instanceof ParameterizedType generic) {
                Type[] variables = ((Class<?>) generic.getRawType()).getTypeParameters();
                for (int i = 0; i < variables.length; i++) {
                    arguments.put(variables[i], generic.getActualTypeArguments()[i]);
                }
            }
        }
        Stream.of(type.getInterfaces()).forEach(this::inherit);
    }

    String of(Type type) {
        if (type instanceof Class<?> plain) {
            return plain.isArray() ? of(plain.getComponentType()) + "[]" : nameOf(plain);
        }
        if (type instanceof ParameterizedType generic) {
            return of(generic.getRawType())
                    + Stream.of(generic.getActualTypeArguments()).map(this::of).collect(BRACKETS);
        }
        if (type instanceof GenericArrayType array) {
            return of(array.getGenericComponentType()) + "[]";
        }
        if (type instanceof WildcardType wildcard) {
            return wildcard.getLowerBounds().length > 0
                    ? "? super " + of(wildcard.getLowerBounds()[0])
                    : "?" + bounds(wildcard.getUpperBounds());
        }
        Type argument = arguments.get(type);
        return argument == null ? type.getTypeName() : of(argument);
    }

    /** Type parameters with their bounds, or nothing if there are none. */
    String declare(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + bounds(variable.getBounds()))
                        .collect(BRACKETS);
    }

    /** Imports a class, unless its simple name is taken. */
    void mention(Class<?> type) {
        if (type.getPackageName().isEmpty()) {
            // Nothing can be imported from the default package, so a nested class goes by its outer one.
            String outermost = type.getNestHost().getName();
            scope.putIfAbsent(outermost, outermost);
            return;
        }

        boolean implicit = fullName(type).equals("java.lang." + type.getSimpleName()) || type.isPrimitive();
        if (scope.putIfAbsent(type.getSimpleName(), fullName(type)) == null && !implicit) {
            imports.add("import " + fullName(type) + ";\n");
        }
    }

    String imports() {
        return String.join("", imports);
    }

    private String nameOf(Class<?> type) {
        mention(type);
        return fullName(type).equals(scope.get(type.getSimpleName())) ? type.getSimpleName() : fullName(type);
    }

    private String bounds(Type[] bounds) {
        return bounds.length == 1 && bounds[0].equals(Object.class)
                ? ""
                : Stream.of(bounds).map(this::of).collect(Collectors.joining(" & ", " extends ", ""));
    }

    private static String fullName(Class<?> type) {
        return String.valueOf(type.getCanonicalName());
    }
}
