package bitgrade.harness.sandbox.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/** A frame names an object under construction by the label of its NEW, so nothing may come between the two. */
final class PendingObjects {
    private final MethodNode method;
    private final Map<Object, AbstractInsnNode> creations = new HashMap<>();

    /** Notes each such NEW before the method is rewritten. */
    PendingObjects(MethodNode method) {
        this.method = method;
        forEachFrameList(types -> types.stream()
                .filter(LabelNode.class::isInstance)
                .forEach(label -> creations.put(label, StepCounter.firstInstruction((LabelNode) label))));
    }

    /** Gives each a label of its own, right before it. */
    void relabel() {
        Map<Object, Object> replacements = new HashMap<>();
        creations.forEach((old, creation) -> {
            LabelNode label = new LabelNode();
            method.instructions.insertBefore(creation, label);
            replacements.put(old, label);
        });
        forEachFrameList(types -> types.replaceAll(type -> replacements.getOrDefault(type, type)));
    }

    private void forEachFrameList(Consumer<List<Object>> action) {
        for (AbstractInsnNode node : method.instructions) {
            if (node instanceof FrameNode frame) {
                action.accept(frame.local);
                action.accept(frame.stack);
            }
        }
    }
}
