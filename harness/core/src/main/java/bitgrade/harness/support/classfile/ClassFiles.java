package bitgrade.harness.support.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;

/** Gathers the class files that a class needs. Names are binary names, such as {@code a.B$C}. */
public final class ClassFiles {
    private static final Set<String> JDK_PACKAGES = ModuleLayer.boot().modules().stream()
            .flatMap(module -> module.getPackages().stream())
            .collect(Collectors.toUnmodifiableSet());

    private ClassFiles() {}

    /** Whether the name lies in a package of the JDK, where no other class may. */
    public static boolean inJdkPackage(String name) {
        return name.startsWith("java.") || JDK_PACKAGES.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }

    /** The class files of the roots and of all that they mention, less the JDK's and those of annotations. */
    public static SortedMap<String, byte[]> closure(Collection<? extends Class<?>> roots) {
        return closure(roots, name -> true);
    }

    /** The same, going no further than the classes that are wanted. */
    public static SortedMap<String, byte[]> closure(Collection<? extends Class<?>> roots, Predicate<String> wanted) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        roots.forEach(root -> gather(root, wanted, files));
        return files;
    }

    /** The class file of a loaded class. */
    public static byte[] of(Class<?> type) {
        return read(type.getClassLoader(), type.getName());
    }

    private static void gather(Class<?> root, Predicate<String> wanted, Map<String, byte[]> files) {
        Deque<String> pending = new ArrayDeque<>(Set.of(root.getName()));
        while (!pending.isEmpty()) {
            String name = pending.pop();
            if (!files.containsKey(name) && !inJdkPackage(name) && wanted.test(name)) {
                byte[] file = read(root.getClassLoader(), name);
                if (file.length > 0 && (new ClassReader(file).getAccess() & Opcodes.ACC_ANNOTATION) == 0) {
                    files.put(name, file);
                    pending.addAll(mentionedBy(file));
                }
            }
        }
    }

    /** The names of all the classes that a class file mentions, its own included. */
    public static Set<String> mentionedBy(byte[] file) {
        Set<String> names = new HashSet<>();
        Remapper collector = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String internalName) {
                names.add(internalName.replace('/', '.'));
                return internalName;
            }
        };
        new ClassReader(file).accept(new ClassRemapper(new ClassNode(), collector), ClassReader.SKIP_FRAMES);
        return names;
    }

    /** Empty for a class that only the compiler needed, such as a nullness annotation. */
    public static byte[] read(ClassLoader loader, String name) {
        try (InputStream in = loader.getResourceAsStream(name.replace('.', '/') + ".class")) {
            return in == null ? new byte[0] : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar or folder that a class was loaded from. */
    public static Path locationOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
