package bitgrade.harness.compile.bytecode;

import bitgrade.harness.classes.ClassFiles;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * One class file that parses. Names are binary names.
 *
 * @param path the file that it came from, or an empty path if it was compiled here
 * @param isConcrete whether it is a class that has a name and is neither abstract nor local
 * @param methods the name and descriptor of each method with a body that instances inherit
 * @param release the Java release that it was compiled for
 */
public record ClassInfo(
        String path,
        byte[] bytes,
        String name,
        List<String> supertypes,
        boolean isConcrete,
        boolean hasPlainConstructor,
        Set<String> methods,
        Set<String> methodNames,
        Set<String> mentions,
        int release,
        boolean usesPreview) {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int MINOR_AT = 4;
    private static final int MAJOR_AT = 6;
    private static final int MAJOR_OF_RELEASE_0 = 44;
    private static final int NOT_INHERITED = Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE;

    /** Empty if the file is corrupt. */
    public static Optional<ClassInfo> read(String path, byte[] bytes) {
        try {
            return ByteBuffer.wrap(bytes).getInt() == MAGIC ? Optional.of(parse(path, bytes)) : Optional.empty();
        } catch (RuntimeException | StackOverflowError | AssertionError corrupt) {
            // ASM checks nothing, and fails wherever the nonsense leads it.
            return Optional.empty();
        }
    }

    private static ClassInfo parse(String path, byte[] bytes) {
        ByteBuffer readable = ByteBuffer.wrap(bytes.clone());
        int major = readable.getChar(MAJOR_AT);
        boolean preview = major >= Opcodes.V12 && readable.getChar(MINOR_AT) != 0;
        // ASM refuses versions that it does not know, though the format stays the same.
        readable.putChar(MINOR_AT, (char) 0).putChar(MAJOR_AT, (char) Math.min(major, Opcodes.V17));
        ClassNode node = new ClassNode();
        new ClassReader(readable.array()).accept(node, 0);
        if (major <= MAJOR_OF_RELEASE_0
                || node.name.isEmpty()
                || node.name.chars().anyMatch(c -> ".;[".indexOf(c) >= 0)) {
            throw new IllegalArgumentException("No JVM accepts this version or name");
        }
        boolean local = node.outerClass != null
                || node.innerClasses.stream()
                        .anyMatch(inner -> node.name.equals(inner.name) && inner.outerName == null);
        return new ClassInfo(
                path,
                bytes,
                node.name.replace('/', '.'),
                Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream())
                        .map(name -> name.replace('/', '.'))
                        .distinct()
                        .toList(),
                !local && (node.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE | Opcodes.ACC_SYNTHETIC)) == 0,
                node.methods.stream().anyMatch(method -> method.name.equals("<init>") && method.desc.equals("()V")),
                node.methods.stream()
                        .filter(method -> (method.access & NOT_INHERITED) == 0 && !method.name.startsWith("<"))
                        .map(method -> method.name + method.desc)
                        .collect(Collectors.toSet()),
                node.methods.stream().map(method -> method.name).collect(Collectors.toSet()),
                ClassFiles.mentionedBy(readable.array()),
                major - MAJOR_OF_RELEASE_0,
                preview);
    }
}
