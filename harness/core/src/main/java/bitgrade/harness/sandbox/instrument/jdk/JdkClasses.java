package bitgrade.harness.sandbox.instrument.jdk;

import bitgrade.harness.support.classfile.ClassFiles;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/** Looks into the classes of the running JDK, which is also the workers', without initialising any. */
public final class JdkClasses {
    private static final Map<String, Class<?>> FOUND = new ConcurrentHashMap<>();
    private static final Map<Class<?>, Set<String>> MEMBERS = new ConcurrentHashMap<>();

    private JdkClasses() {}

    public static Optional<Class<?>> named(String internalName) {
        Class<?> known = FOUND.get(internalName);
        String name = internalName.replace('/', '.');
        if (known == null && ClassFiles.inJdkPackage(name)) {
            try {
                known = Class.forName(name, false, ClassLoader.getPlatformClassLoader());
                FOUND.put(internalName, known);
            } catch (ClassNotFoundException | LinkageError notInThisJdk) {
                return Optional.empty();
            }
        }
        return Optional.ofNullable(known);
    }

    /** The member is a name followed by a descriptor. */
    static boolean declares(Class<?> type, String member) {
        return MEMBERS.computeIfAbsent(type, JdkClasses::membersOf).contains(member);
    }

    private static Set<String> membersOf(Class<?> type) {
        return Stream.concat(
                        Arrays.stream(type.getDeclaredMethods())
                                .map(method -> method.getName() + Type.getMethodDescriptor(method)),
                        Arrays.stream(type.getDeclaredFields())
                                .map(field -> field.getName() + Type.getDescriptor(field.getType())))
                .collect(Collectors.toUnmodifiableSet());
    }
}
