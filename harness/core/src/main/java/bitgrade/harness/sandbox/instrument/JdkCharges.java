package bitgrade.harness.sandbox.instrument;

import bitgrade.harness.sandbox.instrument.jdk.CostRule;
import bitgrade.harness.sandbox.instrument.jdk.MemberResolver;
import bitgrade.worker.runtime.Costs;
import bitgrade.worker.runtime.StreamCosts;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Adds the charges for the work that one method leaves to the JDK and the JVM. */
final class JdkCharges {
    private static final Set<String> STREAMS = Set.of(
            "java/util/stream/Stream",
            "java/util/stream/IntStream",
            "java/util/stream/LongStream",
            "java/util/stream/DoubleStream");

    private final InsnList code;
    private final MemberResolver hierarchy;

    /** Operands are parked in locals past the method's own. They are dead at every frame, so no frame changes. */
    private final int resultSlot;

    private final int receiverSlot;

    JdkCharges(MethodNode method, MemberResolver hierarchy) {
        this.code = method.instructions;
        this.hierarchy = hierarchy;
        this.resultSlot = method.maxLocals;
        this.receiverSlot = resultSlot + 1;
    }

    void addTo(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.NEWARRAY || opcode == Opcodes.ANEWARRAY) {
            code.insertBefore(
                    instruction,
                    RuntimeCalls.list(
                            new InsnNode(Opcodes.DUP),
                            RuntimeCalls.constant(elementBytes(instruction)),
                            RuntimeCalls.call(Costs.class, "newArray")));
        } else if (opcode == Opcodes.MULTIANEWARRAY) {
            chargeResult(instruction, "copyAll");
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic
                && dynamic.bsm.getName().startsWith("makeConcat")) {
            chargeResult(instruction, "copy");
        } else if (instruction instanceof MethodInsnNode call
                && !hierarchy.jdkDeclarers(call.owner, call.name, call.desc).isEmpty()) {
            countStreamFrom(call);
            CostRule.find(hierarchy.jdkTypesOf(call.owner), call.name, call.desc)
                    .ifPresent(rule -> charge(call, rule.charges()));
        }
    }

    /** The low two bits of a primitive array's type code are the logarithm of its element's size. */
    private static int elementBytes(AbstractInsnNode creation) {
        return creation instanceof IntInsnNode primitive ? 1 << (primitive.operand & 3) : Integer.BYTES;
    }

    private void chargeResult(AbstractInsnNode instruction, String cost) {
        code.insert(instruction, RuntimeCalls.list(new InsnNode(Opcodes.DUP), RuntimeCalls.call(Costs.class, cost)));
    }

    private void countStreamFrom(MethodInsnNode call) {
        Type result = Type.getReturnType(call.desc);
        boolean laterStage = call.getOpcode() != Opcodes.INVOKESTATIC && STREAMS.contains(call.owner);
        if (!laterStage && result.getSort() == Type.OBJECT && STREAMS.contains(result.getInternalName())) {
            code.insert(
                    call,
                    RuntimeCalls.list(
                            RuntimeCalls.call(StreamCosts.class, "counted"),
                            new TypeInsnNode(Opcodes.CHECKCAST, result.getInternalName())));
        }
    }

    private void charge(MethodInsnNode call, List<CostRule.Charge> charges) {
        Type[] types = Type.getArgumentTypes(call.desc);
        boolean keepsReceiver = hasReceiver(call) && uses(charges, "this");
        boolean parks = keepsReceiver || uses(charges, "$");
        InsnList before = new InsnList();
        InsnList after = new InsnList();
        for (int i = types.length - 1; parks && i >= 0; i--) {
            before.add(new VarInsnNode(types[i].getOpcode(Opcodes.ISTORE), slotOf(i)));
        }
        if (keepsReceiver) {
            before.add(RuntimeCalls.list(new InsnNode(Opcodes.DUP), new VarInsnNode(Opcodes.ASTORE, receiverSlot)));
        }
        for (CostRule.Charge charge : charges) {
            InsnList place = charge.needsResult() ? after : before;
            if (charge.needsResult() && !keepResult(call, after)) {
                continue;
            }
            charge.arguments().forEach(argument -> place.add(load(argument, call, types)));
            place.add(RuntimeCalls.call(Costs.class, charge.method()));
        }
        for (int i = 0; parks && i < types.length; i++) {
            before.add(new VarInsnNode(types[i].getOpcode(Opcodes.ILOAD), slotOf(i)));
        }
        code.insertBefore(call, before);
        code.insert(call, after);
    }

    /** Returns false for a result that has no size and is no index. */
    private boolean keepResult(MethodInsnNode call, InsnList after) {
        Type result = Type.getReturnType(call.desc);
        boolean usable =
                result.getSort() >= Type.ARRAY || (result.getSort() == Type.INT && call.name.endsWith("ndexOf"));
        if (usable) {
            after.add(RuntimeCalls.list(
                    new InsnNode(Opcodes.DUP), new VarInsnNode(result.getOpcode(Opcodes.ISTORE), resultSlot)));
        }
        return usable;
    }

    private AbstractInsnNode load(String argument, MethodInsnNode call, Type[] types) {
        if (argument.equals("this")) {
            return hasReceiver(call) ? new VarInsnNode(Opcodes.ALOAD, receiverSlot) : new InsnNode(Opcodes.ACONST_NULL);
        }
        if (argument.equals("result")) {
            return new VarInsnNode(Type.getReturnType(call.desc).getOpcode(Opcodes.ILOAD), resultSlot);
        }
        if (argument.startsWith("$")) {
            int index = Integer.parseInt(argument.substring(1));
            return new VarInsnNode(types[index].getOpcode(Opcodes.ILOAD), slotOf(index));
        }
        return RuntimeCalls.constant(Integer.parseInt(argument));
    }

    private int slotOf(int argument) {
        return receiverSlot + 1 + 2 * argument;
    }

    private static boolean hasReceiver(MethodInsnNode call) {
        return call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>");
    }

    private static boolean uses(List<CostRule.Charge> charges, String prefix) {
        return charges.stream()
                .flatMap(charge -> charge.arguments().stream())
                .anyMatch(argument -> argument.startsWith(prefix));
    }
}
