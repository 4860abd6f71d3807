package bitgrade.harness.engine.diagnosis.rewrite;

import bitgrade.harness.engine.diagnosis.rewrite.Change.Kind;
import bitgrade.harness.sandbox.instrument.RuntimeCalls;
import bitgrade.worker.runtime.observe.Traps;
import bitgrade.worker.wire.Trap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The small changes that are tried on one instruction. */
final class Alternatives {
    private static final int OTHER_NAMES = 4;
    private static final List<List<Integer>> INTERCHANGEABLE = List.of(
            List.of(Opcodes.IADD, Opcodes.ISUB, Opcodes.IMUL, Opcodes.IDIV, Opcodes.IREM),
            List.of(Opcodes.LADD, Opcodes.LSUB, Opcodes.LMUL, Opcodes.LDIV, Opcodes.LREM),
            List.of(Opcodes.FADD, Opcodes.FSUB, Opcodes.FMUL, Opcodes.FDIV),
            List.of(Opcodes.DADD, Opcodes.DSUB, Opcodes.DMUL, Opcodes.DDIV),
            List.of(Opcodes.IAND, Opcodes.IOR, Opcodes.IXOR),
            List.of(Opcodes.LAND, Opcodes.LOR, Opcodes.LXOR),
            List.of(Opcodes.ISHL, Opcodes.ISHR, Opcodes.IUSHR),
            List.of(Opcodes.LSHL, Opcodes.LSHR, Opcodes.LUSHR),
            List.of(Opcodes.IFEQ, Opcodes.IFNE, Opcodes.IFLT, Opcodes.IFGE, Opcodes.IFGT, Opcodes.IFLE),
            List.of(
                    Opcodes.IF_ICMPEQ,
                    Opcodes.IF_ICMPNE,
                    Opcodes.IF_ICMPLT,
                    Opcodes.IF_ICMPGE,
                    Opcodes.IF_ICMPGT,
                    Opcodes.IF_ICMPLE),
            List.of(Opcodes.IF_ACMPEQ, Opcodes.IF_ACMPNE),
            List.of(Opcodes.IFNULL, Opcodes.IFNONNULL));

    private final CodePoint point;
    private final AbstractInsnNode instruction;
    private final List<Alternative> all = new ArrayList<>();

    private Alternatives(CodePoint point) {
        this.point = point;
        this.instruction = point.instruction();
    }

    static List<Alternative> of(ClassNode owner, CodePoint point) {
        Alternatives found = new Alternatives(point);
        found.mendTraps();
        found.otherOperators();
        found.otherValues();
        found.otherVariables();
        found.omissions();
        found.accumulations();
        found.all.addAll(MemberAlternatives.of(owner, point));
        return found.all;
    }

    /** Takes so many values from the stack. */
    static List<AbstractInsnNode> pops(CodePoint point, int count) {
        List<Object> stack = point.before().stack();
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> stack.get(stack.size() - i))
                .<AbstractInsnNode>map(type ->
                        op(Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? Opcodes.POP2 : Opcodes.POP))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void mendTraps() {
        int opcode = point.opcode();
        if (instruction instanceof JumpInsnNode jump && (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE)) {
            all.add(Alternative.mending(
                    Trap.IDENTITY,
                    RuntimeCalls.call(Objects.class, "equals"),
                    new JumpInsnNode(opcode == Opcodes.IF_ACMPEQ ? Opcodes.IFNE : Opcodes.IFEQ, jump.label)));
        } else if (point.removesByIndex()) {
            all.add(Alternative.mending(Trap.REMOVE_BY_INDEX, RuntimeCalls.call(Traps.class, "removeValue")));
        } else if (point.valueType().getSort() == Type.BYTE) {
            all.add(Alternative.mending(Trap.NEGATIVE_BYTE, copy(), RuntimeCalls.constant(0xFF), op(Opcodes.IAND)));
        } else if (point.digitCompared().isPresent()) {
            all.add(Alternative.mending(Trap.DIGIT, copy(), RuntimeCalls.constant('0'), op(Opcodes.ISUB)));
        }
    }

    private void otherOperators() {
        int opcode = point.opcode();
        INTERCHANGEABLE.stream()
                .filter(group -> group.contains(opcode))
                .flatMap(List::stream)
                .filter(other -> other != opcode)
                .forEach(other -> add(
                        Kind.OPERATOR,
                        instruction instanceof JumpInsnNode jump ? new JumpInsnNode(other, jump.label) : op(other)));
        if (opcode == Opcodes.ISUB || opcode == Opcodes.IDIV || opcode == Opcodes.IREM) {
            add(Kind.NAME, op(Opcodes.SWAP), copy());
        } else if (opcode == Opcodes.LSUB
                || opcode == Opcodes.LDIV
                || opcode == Opcodes.DSUB
                || opcode == Opcodes.DDIV) {
            add(Kind.NAME, op(Opcodes.DUP2_X2), op(Opcodes.POP2), copy());
        } else if (instruction instanceof IincInsnNode step) {
            add(Kind.OPERATOR, new IincInsnNode(step.var, -step.incr));
            add(Kind.CONSTANT, new IincInsnNode(step.var, step.incr + 1));
            add(Kind.CONSTANT, new IincInsnNode(step.var, step.incr - 1));
        }
    }

    private void otherValues() {
        int opcode = point.opcode();
        Object constant = instruction instanceof LdcInsnNode ldc
                ? ldc.cst
                : opcode == Opcodes.BIPUSH || opcode == Opcodes.SIPUSH
                        ? (Object) ((IntInsnNode) instruction).operand
                        : opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5
                                ? (Object) (opcode - Opcodes.ICONST_0)
                                : opcode == Opcodes.LCONST_0 || opcode == Opcodes.LCONST_1
                                        ? (Object) (long) (opcode - Opcodes.LCONST_0)
                                        : opcode == Opcodes.DCONST_0 || opcode == Opcodes.DCONST_1
                                                ? (Object) (double) (opcode - Opcodes.DCONST_0)
                                                : null;
        if (constant instanceof Integer || constant instanceof Long) {
            long value = ((Number) constant).longValue();
            LongStream.of(value + 1, value - 1, value * 2, value / 2, 0, 1, 2)
                    .filter(other -> other != value)
                    .distinct()
                    .forEach(other -> add(
                            Kind.CONSTANT,
                            new LdcInsnNode(constant instanceof Long ? (Object) other : (Object) (int) other)));
        } else if (constant instanceof Double value) {
            DoubleStream.of(value + 1, value - 1).forEach(other -> add(Kind.CONSTANT, new LdcInsnNode(other)));
        } else if (constant instanceof String text) {
            Stream.of("", "0", "1")
                    .filter(other -> !other.equals(text) && text.length() <= 1)
                    .forEach(other -> add(Kind.CONSTANT, new LdcInsnNode(other)));
        }
        Type type = point.valueType();
        if (type.getSort() == Type.INT || type.getSort() == Type.LONG) {
            int one = type.getSort() == Type.INT ? Opcodes.ICONST_1 : Opcodes.LCONST_1;
            add(Kind.OFFSET, copy(), op(one), op(type.getOpcode(Opcodes.IADD)));
            add(Kind.OFFSET, copy(), op(one), op(type.getOpcode(Opcodes.ISUB)));
        } else if (type.getSort() == Type.BOOLEAN && !(instruction.getNext() instanceof JumpInsnNode)) {
            add(Kind.OPERATOR, copy(), op(Opcodes.ICONST_1), op(Opcodes.IXOR));
        }
    }

    private void otherVariables() {
        if (point.opcode() <= Opcodes.ALOAD) {
            point.variable()
                    .ifPresent(used -> point.variables().stream()
                            .filter(other -> other.index != used.index
                                    && other.desc.equals(used.desc)
                                    && Objects.equals(other.signature, used.signature))
                            .sorted(Comparator.comparingInt(other -> Math.abs(other.index - used.index)))
                            .limit(OTHER_NAMES)
                            .forEach(other -> add(Kind.NAME, new VarInsnNode(point.opcode(), other.index))));
        }
    }

    /** Adds to a variable in place of assigning to it. */
    private void accumulations() {
        if (point.opcode() >= Opcodes.ISTORE && point.opcode() <= Opcodes.DSTORE) {
            point.variable().ifPresent(variable -> {
                Type type = Type.getType(variable.desc);
                add(
                        Kind.OPERATOR,
                        new VarInsnNode(type.getOpcode(Opcodes.ILOAD), variable.index),
                        op(type.getOpcode(Opcodes.IADD)),
                        copy());
            });
        }
    }

    /** Leaves out an assignment, the right operand, a sign, or one side of a condition. */
    private void omissions() {
        int opcode = point.opcode();
        boolean stores = opcode >= Opcodes.ISTORE
                && opcode <= Opcodes.ASTORE
                && point.variable().isPresent();
        boolean isBinary = (opcode >= Opcodes.IADD && opcode <= Opcodes.DREM)
                || (opcode >= Opcodes.ISHL && opcode <= Opcodes.LXOR);
        if (stores || isBinary || opcode == Opcodes.PUTSTATIC || opcode == Opcodes.PUTFIELD) {
            all.add(new Alternative(Kind.OMISSION, null, pops(point, opcode == Opcodes.PUTFIELD ? 2 : 1)));
        } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
            all.add(new Alternative(Kind.OMISSION, null, pops(point, 3)));
        } else if ((opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG)
                || (opcode >= Opcodes.I2B && opcode <= Opcodes.I2S)) {
            add(Kind.OMISSION);
        } else if (instruction instanceof JumpInsnNode jump && opcode != Opcodes.GOTO) {
            int operands = opcode >= Opcodes.IF_ICMPEQ && opcode <= Opcodes.IF_ACMPNE ? 2 : 1;
            all.add(new Alternative(Kind.OMISSION, null, pops(point, operands)));
            List<AbstractInsnNode> always = pops(point, operands);
            always.addAll(List.of(op(Opcodes.ICONST_0), new JumpInsnNode(Opcodes.IFEQ, jump.label)));
            all.add(new Alternative(Kind.OMISSION, null, always));
        }
    }

    private void add(Kind kind, AbstractInsnNode... code) {
        all.add(Alternative.of(kind, code));
    }

    private AbstractInsnNode copy() {
        return instruction.clone(Map.of());
    }

    private static InsnNode op(int opcode) {
        return new InsnNode(opcode);
    }
}
