package bitgrade.harness.compile.javac;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * What the parser alone can tell about a source file, even a broken one.
 *
 * @param types the top-level types
 * @param words every name that the code uses
 * @param usesTestLibrary whether it names JUnit or TestNG
 * @param problems the syntax errors
 */
public record Outline(
        String path,
        String packageName,
        List<Type> types,
        Set<String> words,
        boolean usesTestLibrary,
        List<Problem> problems)
        implements Serializable {
    /**
     * A top-level type, taken together with its member types.
     *
     * @param names its simple name and those of its member types
     * @param supertypes the simple names of what any of them extends or implements
     * @param start where its text starts, or -1
     * @param end where its text ends, or -1
     */
    public record Type(String name, boolean isPublic, Set<String> names, Set<String> supertypes, int start, int end)
            implements Serializable {}

    /** The binary name of one of the types. */
    public String nameOf(Type type) {
        return packageName.isEmpty() ? type.name() : packageName + "." + type.name();
    }

    public Outline withTypes(List<Type> kept) {
        return new Outline(path, packageName, kept, words, usesTestLibrary, problems);
    }
}
