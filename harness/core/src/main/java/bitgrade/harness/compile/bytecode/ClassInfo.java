package bitgrade.harness.compile.bytecode;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One class file that parses. Names are binary names.
 *
 * @param path the file that it came from, or an empty path if it was compiled here
 * @param isConcrete whether it is a class that has a name and is neither abstract nor local
 * @param canAnswer whether any method written in it can return, as none of a stub can
 * @param methods the methods with a body that instances inherit
 * @param methodNames the names of all its methods
 * @param release the Java release that it was compiled for
 */
public record ClassInfo(
        String path,
        byte[] bytes,
        String name,
        List<String> supertypes,
        boolean isConcrete,
        boolean hasPlainConstructor,
        boolean canAnswer,
        Set<Method> methods,
        Set<String> methodNames,
        Set<String> mentions,
        int release,
        boolean usesPreview) {
    /** A method as a class file names it. */
    public record Method(String name, String descriptor) {}

    /** Empty if the file is corrupt. */
    public static Optional<ClassInfo> read(String path, byte[] bytes) {
        try {
            return Optional.of(ClassScanner.scan(path, bytes));
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError corrupt) {
            // ASM checks next to nothing, and fails wherever the nonsense leads it.
            return Optional.empty();
        }
    }
}
