package bitgrade.harness.engine.diagnosis.rewrite;

import static bitgrade.harness.sandbox.instrument.RuntimeCalls.constant;
import static bitgrade.harness.sandbox.instrument.RuntimeCalls.list;

import bitgrade.harness.sandbox.instrument.RuntimeCalls;
import bitgrade.worker.runtime.observe.Traps;
import java.util.Map;
import java.util.OptionalInt;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** Shows {@link Traps} what one instruction works on. */
record TrapHooks(InsnList code, CodePoint point, int line) {
    private static final Map<Integer, String> NARROWED =
            Map.of(Opcodes.I2B, "byte", Opcodes.I2S, "short", Opcodes.I2C, "char");

    /** In {@code equals}, a test of identity is a usual shortcut. */
    void insert(OptionalInt digit, boolean inEquals) {
        int opcode = point.opcode();
        switch (opcode) {
            case Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE -> {
                if (!inEquals) {
                    before("compared", new InsnNode(Opcodes.DUP2));
                }
            }
            case Opcodes.IADD, Opcodes.ISUB, Opcodes.IMUL, Opcodes.LADD, Opcodes.LSUB, Opcodes.LMUL -> {
                int offset = opcode - Opcodes.IADD;
                before(offset % 4 == 0 ? "ints" : "longs", constant("+-*".charAt(offset / 4)));
                code.set(point.instruction(), new InsnNode(Opcodes.NOP));
            }
            case Opcodes.ISHL, Opcodes.ISHR, Opcodes.IUSHR ->
                before("shifted", new InsnNode(Opcodes.DUP), constant(Integer.SIZE));
            case Opcodes.LSHL, Opcodes.LSHR, Opcodes.LUSHR ->
                before("shifted", new InsnNode(Opcodes.DUP), constant(Long.SIZE));
            case Opcodes.I2B, Opcodes.I2S, Opcodes.I2C ->
                before(
                        "narrowed",
                        new InsnNode(Opcodes.DUP),
                        new InsnNode(Opcodes.I2L),
                        new LdcInsnNode(NARROWED.get(opcode)));
            case Opcodes.L2I -> before("narrowed", new InsnNode(Opcodes.DUP2), new LdcInsnNode("int"));
            case Opcodes.D2I -> before("narrowedReal", new InsnNode(Opcodes.DUP2));
            default -> {
                if (point.removesByIndex()) {
                    before("removes", new InsnNode(Opcodes.DUP2));
                } else if (point.valueType().getSort() == Type.BYTE) {
                    code.insert(point.instruction(), hook("readByte", new InsnNode(Opcodes.DUP)));
                }
                digit.ifPresent(number -> code.insert(
                        point.instruction(), hook("comparedChar", new InsnNode(Opcodes.DUP), constant(number))));
            }
        }
    }

    private void before(String name, AbstractInsnNode... arguments) {
        code.insertBefore(point.instruction(), hook(name, arguments));
    }

    private InsnList hook(String name, AbstractInsnNode... arguments) {
        InsnList hook = list(arguments);
        hook.add(list(constant(line), RuntimeCalls.call(Traps.class, name)));
        return hook;
    }
}
