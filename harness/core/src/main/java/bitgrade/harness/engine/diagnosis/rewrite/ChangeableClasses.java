package bitgrade.harness.engine.diagnosis.rewrite;

import static bitgrade.harness.sandbox.instrument.RuntimeCalls.list;

import bitgrade.harness.sandbox.instrument.RuntimeCalls;
import bitgrade.worker.runtime.observe.Hooks;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/** Classes that hold many small changes at once, of which the worker puts one in force. So each costs no loading. */
public final class ChangeableClasses {
    private final List<Change> changes = new ArrayList<>();
    private final Map<String, byte[]> files;

    /** With changes on these lines only. */
    public ChangeableClasses(Map<String, byte[]> classes, Set<Reply.Frame> lines) {
        this.files = MethodRewrites.apply(classes, (owner, method, points) -> {
            // All are found first, as some depend on the instruction that follows.
            List<CodePoint> chosen = points.stream()
                    .filter(point -> lines.contains(point.place()))
                    .toList();
            List<List<Alternative>> found =
                    chosen.stream().map(point -> Alternatives.of(owner, point)).toList();
            for (int i = 0; i < chosen.size(); i++) {
                plant(method.instructions, chosen.get(i), found.get(i));
            }
        });
    }

    public Map<String, byte[]> files() {
        return files;
    }

    public List<Change> changes() {
        return changes;
    }

    private void plant(InsnList code, CodePoint point, List<Alternative> alternatives) {
        CodePoint.Types after = point.after();
        if (alternatives.isEmpty() || after == null) {
            return;
        }
        LabelNode original = new LabelNode();
        LabelNode end = new LabelNode();
        LabelNode[] starts =
                Stream.generate(LabelNode::new).limit(alternatives.size()).toArray(LabelNode[]::new);
        InsnList choice = list(
                RuntimeCalls.constant(changes.size()),
                RuntimeCalls.call(Hooks.class, "change"),
                new TableSwitchInsnNode(0, starts.length - 1, original, starts));
        for (int i = 0; i < starts.length; i++) {
            Alternative alternative = alternatives.get(i);
            changes.add(new Change(changes.size(), point.place(), alternative.kind(), alternative.mends()));
            choice.add(list(starts[i], point.before().frame()));
            alternative.code().forEach(choice::add);
            choice.add(new JumpInsnNode(Opcodes.GOTO, end));
        }
        choice.add(list(original, point.before().frame()));
        code.insertBefore(point.instruction(), choice);
        // The NOP keeps this frame apart from one that follows.
        code.insert(point.instruction(), list(end, after.frame(), new InsnNode(Opcodes.NOP)));
    }
}
