package bitgrade.harness.sandbox.instrument;

import bitgrade.worker.runtime.Equality;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Puts a class's {@code equals} behind one that hands its answer to {@link Equality}. */
final class CheckedEquals {
    private static final String DESCRIPTOR = "(Ljava/lang/Object;)Z";

    private CheckedEquals() {}

    static void wrap(ClassNode owner) {
        for (MethodNode own : List.copyOf(owner.methods)) {
            if (own.name.equals("equals")
                    && own.desc.equals(DESCRIPTOR)
                    && own.instructions.size() > 0
                    && (own.access & Opcodes.ACC_STATIC) == 0) {
                MethodNode checked = new MethodNode(own.access, own.name, own.desc, null, null);
                own.name = Equality.OWN;
                own.access = Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC;
                checked.visitVarInsn(Opcodes.ALOAD, 0);
                checked.visitVarInsn(Opcodes.ALOAD, 1);
                checked.visitMethodInsn(
                        Opcodes.INVOKESPECIAL,
                        owner.name,
                        own.name,
                        own.desc,
                        (owner.access & Opcodes.ACC_INTERFACE) != 0);
                checked.visitVarInsn(Opcodes.ALOAD, 0);
                checked.visitVarInsn(Opcodes.ALOAD, 1);
                checked.instructions.add(RuntimeCalls.call(Equality.class, "checked"));
                checked.visitInsn(Opcodes.IRETURN);
                owner.methods.add(checked);
            }
        }
    }
}
