package bitgrade.harness.sandbox.instrument;

import bitgrade.worker.runtime.Meter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/**
 * Makes a method count a step at its start and at the head of each loop, and more for a long body. It measures the
 * method when constructed, so that what other rewriters add in between costs the student nothing.
 */
final class StepCounter {
    private static final int INSTRUCTIONS_PER_STEP = 24;
    private static final int WEIGHT_OF_A_CALL = 6;

    private final MethodNode method;
    private final Map<LabelNode, Integer> weightBefore = new HashMap<>();
    private final Map<LabelNode, Integer> loopWeights = new LinkedHashMap<>();
    private final int weight;

    StepCounter(MethodNode method) {
        this.method = method;
        int sum = 0;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LabelNode label) {
                weightBefore.put(label, sum);
            } else if (instruction.getOpcode() >= 0) {
                sum += instruction instanceof MethodInsnNode ? WEIGHT_OF_A_CALL : 1;
            }
            for (LabelNode target : targetsOf(instruction)) {
                Integer atTarget = weightBefore.get(target);
                if (atTarget != null) {
                    loopWeights.put(target, sum - atTarget);
                }
            }
        }
        weight = sum;
        for (AbstractInsnNode instruction : method.instructions) {
            if (!weightBefore.keySet().containsAll(targetsOf(instruction))) {
                throw new IllegalArgumentException("a jump into the middle of an instruction");
            }
        }
    }

    void insert() {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            int opcode = instruction.getOpcode();
            if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
                method.instructions.insertBefore(instruction, RuntimeCalls.call(Meter.class, "leave"));
            } else if (opcode == Opcodes.MONITORENTER || opcode == Opcodes.MONITOREXIT) {
                // There is one thread, and a stop skips the handler that would release the lock.
                method.instructions.set(instruction, new InsnNode(Opcodes.POP));
            }
        }
        loopWeights.forEach((head, body) ->
                method.instructions.insertBefore(firstInstruction(head), RuntimeCalls.meter("loop", steps(body))));
        guardHandlers();
        method.instructions.insert(RuntimeCalls.meter("enter", steps(weight)));
        giveEntryTheFirstLine();
    }

    /** Leads each handler through a check that lies outside every try block: javac lets some handlers cover themselves. */
    private void guardHandlers() {
        Map<LabelNode, LabelNode> guards = new HashMap<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            if (!weightBefore.keySet().containsAll(List.of(block.start, block.end, block.handler))) {
                throw new IllegalArgumentException("a handler in the middle of an instruction");
            }
            block.handler = guards.computeIfAbsent(block.handler, this::appendGuard);
        }
    }

    private LabelNode appendGuard(LabelNode handler) {
        LabelNode guard = new LabelNode();
        method.instructions.add(guard);
        for (AbstractInsnNode node = handler; node.getOpcode() < 0; node = node.getNext()) {
            if (node instanceof FrameNode frame) {
                method.instructions.add(new FrameNode(
                        Opcodes.F_NEW,
                        frame.local.size(),
                        frame.local.toArray(),
                        frame.stack.size(),
                        frame.stack.toArray()));
            } else if (node instanceof LineNumberNode line) {
                method.instructions.add(new LineNumberNode(line.line, guard));
            }
        }
        method.instructions.add(RuntimeCalls.list(
                new InsnNode(Opcodes.DUP),
                RuntimeCalls.call(Meter.class, "caught"),
                new JumpInsnNode(Opcodes.GOTO, handler)));
        return guard;
    }

    private void giveEntryTheFirstLine() {
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof LineNumberNode line) {
                LabelNode entry = new LabelNode();
                method.instructions.insert(RuntimeCalls.list(entry, new LineNumberNode(line.line, entry)));
                return;
            }
        }
    }

    private static int steps(int weight) {
        return 1 + weight / INSTRUCTIONS_PER_STEP;
    }

    /** The first real instruction at a label, past its frame and line number. */
    static AbstractInsnNode firstInstruction(LabelNode label) {
        AbstractInsnNode node = label;
        while (node.getOpcode() < 0) {
            node = node.getNext();
        }
        return node;
    }

    private static List<LabelNode> targetsOf(AbstractInsnNode instruction) {
        if (instruction instanceof JumpInsnNode jump) {
            return List.of(jump.label);
        }
        if (instruction instanceof TableSwitchInsnNode table) {
            return with(table.labels, table.dflt);
        }
        return instruction instanceof LookupSwitchInsnNode lookup ? with(lookup.labels, lookup.dflt) : List.of();
    }

    private static List<LabelNode> with(List<LabelNode> labels, LabelNode last) {
        List<LabelNode> all = new ArrayList<>(labels);
        all.add(last);
        return all;
    }
}
