package bitgrade.harness.instrument;

import bitgrade.harness.classes.ClassFiles;
import bitgrade.worker.Runner;
import bitgrade.worker.wire.Code;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Makes the code that a worker runs. A class that cannot be rewritten is left out, so it never runs unguarded. */
public final class Instrumenter {
    private static final int MAX_LONG_METHODS = 16;

    private final Hierarchy apiHierarchy = new Hierarchy();
    private final Map<String, byte[]> api = new TreeMap<>();
    private final Set<String> restricted;

    /** The api counts steps too, since hashing a tree of records walks all of it. */
    public Instrumenter(Map<String, byte[]> apiClasses, Set<String> barredBySomeExercise) {
        restricted = barredBySomeExercise;
        apiClasses.values().forEach(file -> apiHierarchy.add(parse(file)));
        ClassRewriter rewriter = new ClassRewriter(apiHierarchy, false, Set.of());
        apiClasses.forEach((name, file) -> api.put(name, rewriter.rewrite(parse(file), Set.of())));
    }

    /** If {@code guarded}, the classes keep to the allow-list. */
    public Code instrument(Map<String, byte[]> classes, boolean guarded) {
        Hierarchy hierarchy = new Hierarchy();
        hierarchy.addAll(apiHierarchy);
        Map<String, ClassNode> nodes = new TreeMap<>();
        classes.forEach((name, file) -> {
            try {
                ClassNode node = parse(file);
                if (node.name.equals(name.replace('.', '/')) && !isReserved(name)) {
                    hierarchy.add(node);
                    nodes.put(name, node);
                }
            } catch (RuntimeException | StackOverflowError malformed) {
                nodes.remove(name);
            }
        });
        ClassRewriter rewriter = new ClassRewriter(hierarchy, guarded, guarded ? restricted : Set.of());
        Map<String, byte[]> rewritten = new TreeMap<>();
        Set<String> stateful = new HashSet<>();
        classes.forEach((name, file) -> {
            ClassNode node = nodes.get(name);
            if (node != null) {
                if (hasStaticState(node)) {
                    stateful.add(name);
                }
                rewritten.put(name, rewrite(rewriter, node, file));
            }
        });
        return new Code(api, rewritten, stateful);
    }

    /** Empty if the class cannot be rewritten: loading it then fails the calls that need it. */
    private static byte[] rewrite(ClassRewriter rewriter, ClassNode parsed, byte[] file) {
        Set<String> uncharged = new HashSet<>();
        ClassNode node = parsed;
        while (true) {
            try {
                return rewriter.rewrite(node, uncharged);
            } catch (MethodTooLargeException tooLarge) {
                if (!uncharged.add(tooLarge.getMethodName() + tooLarge.getDescriptor())
                        || uncharged.size() > MAX_LONG_METHODS) {
                    return new byte[0];
                }
                node = parse(file);
            } catch (RuntimeException | StackOverflowError malformed) {
                return new byte[0];
            }
        }
    }

    /** A class of such a name could pass for trusted code while the JVM links to the real one. */
    private boolean isReserved(String name) {
        return api.containsKey(name)
                || ClassFiles.inJdkPackage(name)
                || name.startsWith(Runner.class.getPackageName() + ".");
    }

    private static boolean hasStaticState(ClassNode node) {
        return node.methods.stream().anyMatch(method -> method.name.equals("<clinit>"))
                || node.fields.stream()
                        .anyMatch(field ->
                                (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL)) == Opcodes.ACC_STATIC);
    }

    private static ClassNode parse(byte[] file) {
        ClassNode node = new ClassNode();
        new ClassReader(file).accept(node, ClassReader.EXPAND_FRAMES);
        return node;
    }
}
