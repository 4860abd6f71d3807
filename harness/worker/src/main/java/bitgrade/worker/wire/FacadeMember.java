package bitgrade.worker.wire;

import java.lang.reflect.Method;

/**
 * A member of an ordinary class, as a method of the interface that is generated for that class, its facade. A solution
 * does not implement a facade: its members are found by name.
 *
 * @param type the simple name of the class that has the member; empty for a member of an object
 */
public record FacadeMember(Kind kind, String type, String name) {
    /** The facade of {@code Ratio} is {@code Ratio_Members.Ratio}. The types of its signatures are nested beside it. */
    public static final String HOLDER = "_Members";

    /** How a member is used. */
    public enum Kind {
        METHOD,
        FIELD,
        CONSTRUCTOR,
        STATIC,
        CONSTANT,
        /** The program, whose one argument is its standard input. */
        MAIN
    }

    public static boolean isFacade(Class<?> type) {
        return type.getName().contains(HOLDER + "$");
    }

    /** Any method of an ordinary interface is a {@link Kind#METHOD}. */
    public static FacadeMember of(Method method) {
        String[] parts = method.getName().split("\\$", 3);
        if (isFacade(method.getDeclaringClass()) && parts.length == 3) {
            for (Kind kind : Kind.values()) {
                if (kind.name().equals(parts[0])) {
                    return new FacadeMember(kind, parts[1], parts[2]);
                }
            }
        }
        return new FacadeMember(Kind.METHOD, "", method.getName());
    }

    /** A class as its author named it, whatever package and number it was given to keep it apart from others. */
    public static String simpleName(Class<?> type) {
        String name = type.getName();
        name = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
        return name.indexOf('_') < 0 ? name : name.replaceFirst("_\\d+$", "");
    }

    public String methodName() {
        return kind == Kind.METHOD ? name : kind + "$" + type + "$" + name;
    }

    public boolean needsReceiver() {
        return kind == Kind.METHOD || kind == Kind.FIELD;
    }

    /** As source code uses it, up to the arguments and less any receiver. */
    public String usage() {
        if (kind == Kind.CONSTRUCTOR) {
            return "new " + type;
        }
        return needsReceiver() ? name : type + "." + name;
    }

    public boolean isField() {
        return kind == Kind.FIELD || kind == Kind.CONSTANT;
    }
}
