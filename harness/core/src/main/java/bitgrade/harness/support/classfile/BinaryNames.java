package bitgrade.harness.support.classfile;

/** The parts of binary names, such as {@code a.B$C}. */
public final class BinaryNames {
    private BinaryNames() {}

    static String binary(String internalName) {
        return internalName.replace('/', '.');
    }

    /** Empty for the default package. */
    public static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    /** {@code C} for {@code a.B$C}. */
    public static String simple(String name) {
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    /** {@code a.B} for {@code a.B$C}. */
    public static String topLevel(String name) {
        int dollar = name.indexOf('$', name.lastIndexOf('.') + 2);
        return dollar < 0 ? name : name.substring(0, dollar);
    }

    /** As a source would write it. */
    public static String shown(String name) {
        return name.replace('$', '.');
    }
}
