package bitgrade.harness.sandbox.instrument;

import bitgrade.harness.sandbox.instrument.jdk.MemberResolver;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Makes {@code finalize()} an ordinary method. The JVM would run it on a thread of its own, at a time of its choosing. */
final class Finalizers {
    private static final String RENAMED = "finalize$own";

    private Finalizers() {}

    static void renameMethods(ClassNode node) {
        node.methods.stream()
                .filter(method -> isFinalizer(method.name, method.desc))
                .forEach(method -> method.name = RENAMED);
    }

    /** A student may well give that name to a method that flushes, and call it. */
    static void renameCall(MethodInsnNode call, MemberResolver hierarchy) {
        if (isFinalizer(call.name, call.desc)
                && hierarchy.jdkDeclarers(call.owner, RENAMED, call.desc).isEmpty()) {
            call.name = RENAMED;
        }
    }

    private static boolean isFinalizer(String name, String descriptor) {
        return name.equals("finalize") && descriptor.equals("()V");
    }
}
