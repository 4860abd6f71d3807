package bitgrade.harness.engine.stubs;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells types as one class sees them, and keeps that class's imports. */
public final class TypeNames {
    public static final Collector<CharSequence, ?, String> BRACKETS = Collectors.joining(", ", "<", ">");

    /** For each simple name in scope, the full name that it stands for. */
    private final Map<String, String> scope = new HashMap<>();

    private final Map<Type, Type> arguments = new HashMap<>();
    private final Set<String> imports = new TreeSet<>();

    private final Set<Class<?>> mentioned = new LinkedHashSet<>();
    private final @Nullable String home;

    /** As the source of this top-level class sees them. */
    TypeNames(Class<?> type) {
        home = type.getPackageName();
        scope.put(type.getSimpleName(), fullName(type));
        Stream.of(type.getDeclaredClasses()).forEach(member -> scope.putIfAbsent(member.getSimpleName(), "(nested)"));
    }

    /** As a class sees them that implements an interface. */
    public TypeNames(Class<?> api, String className) {
        home = null;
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

    public String of(Type type) {
        if (type instanceof Class<?> plain) {
            return plain.isArray() ? of(plain.getComponentType()) + "[]" : nameOf(plain);
        }
        if (type instanceof ParameterizedType generic) {
            Type[] given = generic.getActualTypeArguments();
            return of(generic.getRawType())
                    + (given.length == 0 ? "" : Stream.of(given).map(this::of).collect(BRACKETS));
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
    public String declare(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + bounds(variable.getBounds()))
                        .collect(BRACKETS);
    }

    /** Imports a class, unless its simple name is taken. */
    public void mention(Class<?> type) {
        mentioned.add(type);
        if (type.getPackageName().isEmpty()) {
            // Nothing can be imported from the default package, so a nested class goes by its outer one.
            String outermost = type.getNestHost().getName();
            scope.putIfAbsent(outermost, outermost);
            return;
        }

        boolean implicit = fullName(type).equals("java.lang." + type.getSimpleName())
                || type.isPrimitive()
                || fullName(type).equals(home + "." + type.getSimpleName());
        if (scope.putIfAbsent(type.getSimpleName(), fullName(type)) == null && !implicit) {
            imports.add("import " + fullName(type) + ";\n");
        }
    }

    public String imports() {
        return String.join("", imports);
    }

    Set<Class<?>> mentioned() {
        return mentioned;
    }

    private String nameOf(Class<?> type) {
        if (type.getPackageName().equals(home) && type.getDeclaringClass() != null) {
            return nameOf(type.getDeclaringClass()) + "." + type.getSimpleName();
        }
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
