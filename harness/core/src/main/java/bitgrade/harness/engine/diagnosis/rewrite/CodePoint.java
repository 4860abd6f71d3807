package bitgrade.harness.engine.diagnosis.rewrite;

import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * One instruction of a method, with all that is known there.
 *
 * @param variables those in scope that have a value, the latest last, without {@code this}
 * @param after null where the next instruction cannot follow
 */
record CodePoint(
        AbstractInsnNode instruction,
        Reply.Frame place,
        boolean startsLine,
        List<LocalVariableNode> variables,
        Types before,
        @Nullable Types after) {
    /** The types of the locals and of the stack, as a frame lists them. */
    record Types(List<Object> locals, List<Object> stack) {
        FrameNode frame() {
            return new FrameNode(Opcodes.F_NEW, locals.size(), locals.toArray(), stack.size(), stack.toArray());
        }
    }

    int opcode() {
        return instruction.getOpcode();
    }

    /** The one that it loads or stores. */
    Optional<LocalVariableNode> variable() {
        return variables.stream()
                .filter(each -> instruction instanceof VarInsnNode use && use.var == each.index)
                .findFirst();
    }

    /** The declared type of the value that it reads from a variable, an array, a field or a call; otherwise void. */
    Type valueType() {
        if (instruction instanceof MethodInsnNode call) {
            return Type.getReturnType(call.desc);
        }
        if (instruction instanceof FieldInsnNode field
                && (opcode() == Opcodes.GETFIELD || opcode() == Opcodes.GETSTATIC)) {
            return Type.getType(field.desc);
        }
        if (opcode() >= Opcodes.IALOAD
                && opcode() <= Opcodes.SALOAD
                && before.stack.get(before.stack.size() - 2) instanceof String array) {
            return Type.getType(array.substring(1));
        }
        return opcode() >= Opcodes.ILOAD && opcode() <= Opcodes.ALOAD
                ? variable().map(each -> Type.getType(each.desc)).orElse(Type.VOID_TYPE)
                : opcode() == Opcodes.ARRAYLENGTH ? Type.INT_TYPE : Type.VOID_TYPE;
    }

    /** Whether it calls {@code remove(int)} on a list of the JDK. */
    boolean removesByIndex() {
        return instruction instanceof MethodInsnNode call
                && call.owner.startsWith("java/util/")
                && call.name.equals("remove")
                && call.desc.equals("(I)Ljava/lang/Object;");
    }

    /** The number below ten that the char which it reads is compared with next. */
    OptionalInt digitCompared() {
        AbstractInsnNode next = instruction.getNext();
        if (next == null || valueType().getSort() != Type.CHAR) {
            return OptionalInt.empty();
        }
        if (next.getOpcode() == Opcodes.IFEQ || next.getOpcode() == Opcodes.IFNE) {
            return OptionalInt.of(0);
        }
        boolean compares = next.getNext() != null
                && next.getNext().getOpcode() >= Opcodes.IF_ICMPEQ
                && next.getNext().getOpcode() <= Opcodes.IF_ICMPLE;
        int number = next instanceof IntInsnNode push ? push.operand : next.getOpcode() - Opcodes.ICONST_0;
        boolean isConstant = next instanceof IntInsnNode || next.getOpcode() <= Opcodes.ICONST_5;
        return compares && isConstant && number >= 0 && number < 10 ? OptionalInt.of(number) : OptionalInt.empty();
    }
}
