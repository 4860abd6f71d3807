package bitgrade.harness.sandbox.instrument;

import bitgrade.worker.runtime.Substitutes;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/** Leads calls for the time, for sleep and for unseeded chance to the worker's {@link Substitutes}. */
final class Substitutions {
    private static final Set<String> REPLACED = Set.of(
            "java/lang/System.nanoTime()J",
            "java/lang/System.currentTimeMillis()J",
            "java/lang/Thread.sleep(J)V",
            "java/util/concurrent/TimeUnit.sleep(J)V",
            "java/lang/Math.random()D",
            "java/lang/StrictMath.random()D",
            "java/util/Collections.shuffle(Ljava/util/List;)V");
    private static final Set<String> SEEDED =
            Set.of("java/util/Random.<init>()V", "java/util/SplittableRandom.<init>()V");

    private Substitutions() {}

    /** Returns whether the call was one of those. */
    static boolean apply(InsnList code, MethodInsnNode call) {
        String member = call.owner + "." + call.name + call.desc;
        if (SEEDED.contains(member)) {
            code.insertBefore(call, RuntimeCalls.call(Substitutes.class, "seed"));
            call.desc = "(J)V";
            return true;
        }
        if (REPLACED.contains(member)) {
            String receiver = call.getOpcode() == Opcodes.INVOKESTATIC ? "" : "L" + call.owner + ";";
            String descriptor = "(" + receiver + call.desc.substring(1);
            code.set(
                    call,
                    new MethodInsnNode(
                            Opcodes.INVOKESTATIC,
                            Type.getInternalName(Substitutes.class),
                            call.name,
                            descriptor,
                            false));
            return true;
        }
        return false;
    }
}
