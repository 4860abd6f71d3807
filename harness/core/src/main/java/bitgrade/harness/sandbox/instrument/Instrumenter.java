package bitgrade.harness.sandbox.instrument;

import bitgrade.harness.sandbox.instrument.jdk.MemberResolver;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.CallRunner;
import bitgrade.worker.wire.InstrumentedCode;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Makes the code that a worker runs. A class that cannot be rewritten is left out, so it never runs unguarded. */
public final class Instrumenter {
    private static final int MAX_LONG_METHODS = 16;

    private final MemberResolver apiHierarchy = new MemberResolver();
    private final Map<String, byte[]> api = new TreeMap<>();
    private final Set<String> restricted;

    /** The api counts steps too, since hashing a tree of records walks all of it. */
    public Instrumenter(Map<String, byte[]> apiClasses, Set<String> barredBySomeExercise) {
        restricted = barredBySomeExercise;
        apiClasses.values().forEach(file -> apiHierarchy.add(ClassParser.outline(file)));
        ClassRewriter rewriter = new ClassRewriter(apiHierarchy, false, Set.of());
        apiClasses.forEach((name, file) -> api.put(name, rewriter.rewrite(ClassParser.whole(file), Set.of())));
    }

    /** If {@code guarded}, the classes keep to the allow-list. */
    public InstrumentedCode instrument(Map<String, byte[]> classes, boolean guarded) {
        MemberResolver hierarchy = new MemberResolver();
        hierarchy.addAll(apiHierarchy);
        Map<String, byte[]> files = new TreeMap<>();
        Set<String> stateful = new HashSet<>();
        classes.forEach((name, file) -> outline(name, file).ifPresent(node -> {
            hierarchy.add(node);
            files.put(name, file);
            if (hasStaticState(node)) {
                stateful.add(name);
            }
        }));
        ClassRewriter rewriter = new ClassRewriter(hierarchy, guarded, guarded ? restricted : Set.of());
        files.replaceAll((name, file) -> rewrite(rewriter, file));
        return new InstrumentedCode(api, files, stateful);
    }

    /** Empty for a file that is not to be loaded under this name. */
    private Optional<ClassNode> outline(String name, byte[] file) {
        try {
            return Optional.of(ClassParser.outline(file))
                    .filter(node -> node.name.equals(name.replace('.', '/')) && !isReserved(name));
        } catch (RuntimeException | StackOverflowError malformed) {
            return Optional.empty();
        }
    }

    /** Empty if the class cannot be rewritten: loading it then fails the calls that need it. */
    private static byte[] rewrite(ClassRewriter rewriter, byte[] file) {
        Set<String> uncharged = new HashSet<>();
        while (true) {
            try {
                return rewriter.rewrite(ClassParser.whole(file), uncharged);
            } catch (MethodTooLargeException tooLarge) {
                if (!uncharged.add(tooLarge.getMethodName() + tooLarge.getDescriptor())
                        || uncharged.size() > MAX_LONG_METHODS) {
                    return new byte[0];
                }
            } catch (RuntimeException | StackOverflowError malformed) {
                return new byte[0];
            }
        }
    }

    /** A class of such a name could pass for trusted code while the JVM links to the real one. */
    private boolean isReserved(String name) {
        return api.containsKey(name)
                || ClassFiles.inJdkPackage(name)
                || name.startsWith(CallRunner.class.getPackageName() + ".");
    }

    private static boolean hasStaticState(ClassNode node) {
        return node.methods.stream().anyMatch(method -> method.name.equals("<clinit>"))
                || node.fields.stream()
                        .anyMatch(field ->
                                (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL)) == Opcodes.ACC_STATIC);
    }
}
