package bitgrade.harness.sandbox.instrument;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.sandbox.instrument.jdk.AllowList;
import bitgrade.harness.sandbox.instrument.jdk.CostRule;
import bitgrade.harness.sandbox.instrument.jdk.JdkClasses;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Holds the allow-list and the table of costs to the whole public surface of the running JDK. */
class JdkCallsTest {
    private static List<Class<?>> reachable;

    @BeforeAll
    static void findTheClassesThatSolutionsCanUse() throws IOException {
        Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
        try (Stream<Path> files = Files.walk(base.resolve("java"))) {
            reachable = files.map(file -> base.relativize(file).toString())
                    .filter(name -> name.endsWith(".class"))
                    .<Class<?>>flatMap(name -> JdkClasses.named(name.replace(".class", "")).stream())
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .filter(type ->
                            members(type).anyMatch(member -> member.getDeclaringClass() == type && allowed(member)))
                    .toList();
        }
        assertThat(reachable)
                .contains(String.class, ArrayList.class)
                .doesNotContain(Thread.class, Files.class, ClassLoader.class);
    }

    @Test
    void everyCallStillVerifiesOnceItIsCharged() throws ClassNotFoundException {
        Instrumenter instrumenter = new Instrumenter(Map.of(), Set.of());
        for (Class<?> type : reachable) {
            byte[] rewritten = instrumenter
                    .instrument(Map.of("Caller", callerOfEverythingIn(type)), true)
                    .classes()
                    .get("Caller");
            ClassLoader loader = new ClassLoader(getClass().getClassLoader()) {
                @Override
                protected Class<?> findClass(String name) {
                    return defineClass(name, rewritten, 0, rewritten.length);
                }
            };
            assertThat(Class.forName("Caller", true, loader).getDeclaredMethods())
                    .as("%s", type)
                    .isNotEmpty();
        }
    }

    @Test
    void noRuleOfCostsIsHiddenByAnEarlierOne() {
        List<CostRule> used = reachable.stream()
                .flatMap(type -> members(type)
                        .flatMap(member -> CostRule.find(List.of(type), name(member), descriptor(member)).stream()))
                .toList();

        assertThat(CostRule.ALL)
                .filteredOn(rule -> rule.types().stream().allMatch(reachable::contains))
                .isSubsetOf(Set.copyOf(used));
    }

    /** Else a student's interface could name a barred method that their subclass inherits. */
    @Test
    void aClassThatCanBeExtendedBarsNoInstanceMethod() {
        Stream<Method> inheritable = reachable.stream()
                .filter(type -> !Modifier.isFinal(type.getModifiers()))
                .filter(type -> Arrays.stream(type.getDeclaredConstructors())
                        .anyMatch(constructor ->
                                (constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                                        && allowed(constructor)))
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(method ->
                        !Modifier.isStatic(method.getModifiers()) && !Modifier.isAbstract(method.getModifiers()));

        // Without a monitor, which no solution ever holds, wait() only throws.
        assertThat(inheritable
                        .filter(method -> !allowed(method))
                        .map(Method::getName)
                        .distinct())
                .containsExactly("wait");
    }

    private static Stream<Executable> members(Class<?> type) {
        return Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getConstructors()));
    }

    private static boolean allowed(Executable member) {
        return AllowList.STANDARD.allows(member.getDeclaringClass(), name(member), descriptor(member));
    }

    private static String name(Executable member) {
        return member instanceof Method ? member.getName() : "<init>";
    }

    private static String descriptor(Executable member) {
        return member instanceof Method method
                ? Type.getMethodDescriptor(method)
                : Type.getConstructorDescriptor((Constructor<?>) member);
    }

    private static byte[] callerOfEverythingIn(Class<?> type) {
        ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        file.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, "Caller", null, "java/lang/Object", null);
        Type owner = Type.getType(type);
        List<Executable> members = members(type).toList();
        for (Executable member : members) {
            boolean isStatic = Modifier.isStatic(member.getModifiers());
            List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(descriptor(member))));
            if (member instanceof Method && !isStatic) {
                parameters.add(0, owner);
            }
            Type result = member instanceof Method ? Type.getReturnType(descriptor(member)) : owner;
            var signature = new org.objectweb.asm.commons.Method(
                    "call" + members.indexOf(member), result, parameters.toArray(Type[]::new));
            GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_STATIC, signature, null, null, file);
            if (member instanceof Constructor) {
                code.newInstance(owner);
                code.dup();
            }
            code.loadArgs();
            int onInstance = type.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
            int opcode = member instanceof Constructor
                    ? Opcodes.INVOKESPECIAL
                    : isStatic ? Opcodes.INVOKESTATIC : onInstance;
            code.visitMethodInsn(opcode, owner.getInternalName(), name(member), descriptor(member), type.isInterface());
            code.returnValue();
            code.endMethod();
        }
        return file.toByteArray();
    }
}
