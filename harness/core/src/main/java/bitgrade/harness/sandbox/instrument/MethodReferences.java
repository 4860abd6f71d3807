package bitgrade.harness.sandbox.instrument;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns each reference to a JDK method into a lambda that calls it, which is then guarded and charged like any call. */
final class MethodReferences {
    private static final int IMPLEMENTATION = 1;

    private MethodReferences() {}

    static void expand(ClassNode owner, AllowListGuard guard) {
        for (MethodNode method : List.copyOf(owner.methods)) {
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LineNumberNode number) {
                    line = number.line;
                } else if (instruction instanceof InvokeDynamicInsnNode lambda
                        && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                        && lambda.bsmArgs.length > IMPLEMENTATION
                        && lambda.bsmArgs[IMPLEMENTATION] instanceof Handle target
                        && target.getTag() >= Opcodes.H_INVOKEVIRTUAL
                        && target.getTag() != Opcodes.H_INVOKESPECIAL
                        && !guard.staysInside(target)) {
                    MethodNode bridge = bridge("reference$" + owner.methods.size(), target, lambda.desc, line);
                    owner.methods.add(bridge);
                    boolean inInterface = (owner.access & Opcodes.ACC_INTERFACE) != 0;
                    lambda.bsmArgs = lambda.bsmArgs.clone();
                    lambda.bsmArgs[IMPLEMENTATION] =
                            new Handle(Opcodes.H_INVOKESTATIC, owner.name, bridge.name, bridge.desc, inInterface);
                }
            }
        }
    }

    private static MethodNode bridge(String name, Handle target, String captures, int line) {
        boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        Type targetType = Type.getObjectType(target.getOwner());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (!constructs && target.getTag() != Opcodes.H_INVOKESTATIC) {
            // A captured receiver must have exactly the type that the call site gives it.
            Type[] captured = Type.getArgumentTypes(captures);
            parameters.add(0, captured.length > 0 ? captured[0] : targetType);
        }
        Type result = constructs ? targetType : Type.getReturnType(target.getDesc());
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        MethodNode bridge = new MethodNode(
                access, name, Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)), null, null);
        LabelNode start = new LabelNode();
        bridge.instructions.add(RuntimeCalls.list(start, new LineNumberNode(line, start)));
        if (constructs) {
            bridge.visitTypeInsn(Opcodes.NEW, target.getOwner());
            bridge.visitInsn(Opcodes.DUP);
        }
        for (Type parameter : parameters) {
            bridge.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), bridge.maxLocals);
            bridge.maxLocals += parameter.getSize();
        }
        bridge.visitMethodInsn(
                opcodeOf(target), target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        bridge.visitInsn(result.getOpcode(Opcodes.IRETURN));
        return bridge;
    }

    private static int opcodeOf(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> Opcodes.INVOKEVIRTUAL;
        };
    }
}
