package bitgrade.harness.compile.syntax;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the parser alone can tell about a source file, even a broken one.
 *
 * @param types the top-level types
 * @param words every name that the code uses
 * @param problems the syntax errors
 */
public record SourceOutline(
        String path,
        String packageName,
        List<Type> types,
        Set<String> words,
        Content content,
        List<CompileProblem> problems)
        implements Serializable {
    /** What the methods of a file are. */
    public enum Content {
        CODE,
        /** None does more than throw. */
        STUBS,
        /** Of JUnit or TestNG. An import alone makes no test. */
        TESTS
    }
    /**
     * A top-level type, taken together with its member types.
     *
     * @param names its simple name and those of its member types
     * @param supertypes the simple names of what any of them extends or implements
     * @param methods those of all of them
     * @param start where its text starts, or -1
     * @param end where its text ends, or -1
     */
    public record Type(
            String name,
            boolean isPublic,
            Set<String> names,
            Set<String> supertypes,
            List<MethodText> methods,
            int start,
            int end)
            implements Serializable {
        /** Of a file that could not be parsed. */
        public static Type guessed(String name, Set<String> supertypes) {
            return new Type(name, true, Set.of(name), supertypes, List.of(), -1, -1);
        }
    }

    /**
     * Where a method stands, from its annotations to its closing brace.
     *
     * @param owner the binary name of its class, without the package
     */
    public record MethodText(String owner, String name, int start, int end) implements Serializable {}

    /** The binary name of one of the types. */
    public String nameOf(Type type) {
        return packageName.isEmpty() ? type.name() : packageName + "." + type.name();
    }

    /** The simple names of what any of its types extends or implements. */
    public Set<String> supertypes() {
        return types.stream().flatMap(type -> type.supertypes().stream()).collect(Collectors.toSet());
    }

    public SourceOutline withTypes(List<Type> kept) {
        return new SourceOutline(path, packageName, kept, words, content, problems);
    }
}
