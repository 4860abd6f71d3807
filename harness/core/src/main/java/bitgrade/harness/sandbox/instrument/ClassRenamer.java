package bitgrade.harness.sandbox.instrument;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Changes the names of the classes that untrusted class files declare and mention. */
public final class ClassRenamer {
    private static final int VISIBILITY = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_PRIVATE;

    private ClassRenamer() {}

    /**
     * The files by their new names. One that cannot be rewritten is left out.
     *
     * @param opensPackages whether what is private to a package becomes public, as it must once that package is split
     */
    public static Map<String, byte[]> rename(
            Map<String, byte[]> classes, UnaryOperator<String> names, boolean opensPackages) {
        Remapper remapper = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String internalName) {
                return names.apply(internalName.replace('/', '.')).replace('.', '/');
            }
        };
        Map<String, byte[]> renamed = new TreeMap<>();
        classes.forEach((name, file) ->
                rewrite(file, remapper, opensPackages).ifPresent(bytes -> renamed.put(names.apply(name), bytes)));
        return renamed;
    }

    private static Optional<byte[]> rewrite(byte[] file, Remapper remapper, boolean opensPackages) {
        try {
            ClassNode node = ClassParser.whole(file);
            if (opensPackages) {
                node.access = opened(node.access);
                node.methods.stream()
                        .filter(method -> !method.name.equals("<clinit>"))
                        .forEach(method -> method.access = opened(method.access));
                node.fields.forEach(field -> field.access = opened(field.access));
                node.innerClasses.forEach(inner -> inner.access = opened(inner.access));
            }
            ClassWriter writer = new ClassWriter(0);
            node.accept(new ClassRemapper(writer, remapper));
            return Optional.of(writer.toByteArray());
        } catch (RuntimeException | StackOverflowError malformed) {
            return Optional.empty();
        }
    }

    private static int opened(int access) {
        return (access & Opcodes.ACC_PRIVATE) != 0 ? access : (access & ~VISIBILITY) | Opcodes.ACC_PUBLIC;
    }
}
