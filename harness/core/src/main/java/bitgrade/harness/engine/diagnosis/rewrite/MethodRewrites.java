package bitgrade.harness.engine.diagnosis.rewrite;

import bitgrade.harness.sandbox.instrument.ClassParser;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Applies a rewrite to each method of some classes. A method that would grow too long, or an odd class, stays as it is. */
final class MethodRewrites {
    private static final int MOST_TRIES = 4;

    /** What is done to one method. */
    interface Rewrite {
        void apply(ClassNode owner, MethodNode method, List<CodePoint> points);
    }

    private MethodRewrites() {}

    static Map<String, byte[]> apply(Map<String, byte[]> classes, Rewrite rewrite) {
        Map<String, byte[]> rewritten = new TreeMap<>(classes);
        rewritten.replaceAll((name, file) -> apply(file, rewrite));
        return rewritten;
    }

    private static byte[] apply(byte[] file, Rewrite rewrite) {
        Set<String> tooLong = new HashSet<>();
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            try {
                ClassNode node = ClassParser.whole(file);
                for (MethodNode method : node.methods) {
                    List<CodePoint> points =
                            tooLong.contains(method.name + method.desc) ? List.of() : CodePoints.of(node, method);
                    if (!points.isEmpty()) {
                        rewrite.apply(node, method, points);
                    }
                }
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                node.accept(writer);
                return writer.toByteArray();
            } catch (MethodTooLargeException e) {
                tooLong.add(e.getMethodName() + e.getDescriptor());
            } catch (RuntimeException | StackOverflowError notFromJavac) {
                break;
            }
        }
        return file;
    }
}
