package bitgrade.harness.sandbox.instrument;

import bitgrade.worker.runtime.Meter;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Instructions that call into the worker's runtime. */
public final class RuntimeCalls {
    private static final Map<String, String> DESCRIPTORS = new ConcurrentHashMap<>();

    private RuntimeCalls() {}

    /** A call of the one public method of that name. */
    public static MethodInsnNode call(Class<?> owner, String name) {
        String descriptor = DESCRIPTORS.computeIfAbsent(owner.getName() + "." + name, key -> {
            Method method = Arrays.stream(owner.getMethods())
                    .filter(candidate -> candidate.getName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("The runtime has no " + key));
            return Type.getMethodDescriptor(method);
        });
        return new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }

    static InsnList meter(String name, int steps) {
        return list(constant(steps), call(Meter.class, name));
    }

    static InsnList meter(String name, String call) {
        return list(new LdcInsnNode(call), call(Meter.class, name));
    }

    public static AbstractInsnNode constant(int value) {
        return value == (short) value ? new IntInsnNode(Opcodes.SIPUSH, value) : new LdcInsnNode(value);
    }

    public static InsnList list(AbstractInsnNode... instructions) {
        InsnList list = new InsnList();
        Arrays.stream(instructions).forEach(list::add);
        return list;
    }
}
