package bitgrade.harness.support.classfile;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One class file that parses. Names are binary names.
 *
 * @param path the file that it came from, or an empty path if it was compiled here
 * @param isConcrete whether it is a class that has a name and is neither abstract nor local
 */
public record ClassInfo(
        String path,
        byte[] bytes,
        String name,
        List<String> supertypes,
        boolean isConcrete,
        Members members,
        Set<String> mentions,
        Version version) {
    /** A method as a class file names it. */
    public record Signature(String name, String descriptor) {}

    /** A line of a method; 0 if the class file has no line numbers. */
    public record Line(String method, int number) {}

    /**
     * What the methods of a class tell.
     *
     * @param canAnswer whether any method written in it can return, as none of a stub can
     * @param inherited the methods with a body that instances inherit
     * @param names those of all its methods
     * @param placeholders where it throws in place of code that is still to be written
     */
    public record Members(
            boolean hasPlainConstructor,
            boolean canAnswer,
            Set<Signature> inherited,
            Set<String> names,
            Set<Line> placeholders) {}

    /** The Java release that it was compiled for. */
    public record Version(int release, boolean usesPreview) {}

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
