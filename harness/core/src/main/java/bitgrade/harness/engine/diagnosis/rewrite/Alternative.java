package bitgrade.harness.engine.diagnosis.rewrite;

import bitgrade.worker.wire.Trap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;

/** What may run in place of an instruction. It takes and leaves the same types on the stack. */
record Alternative(Change.Kind kind, @Nullable Trap mends, List<AbstractInsnNode> code) {
    static Alternative of(Change.Kind kind, AbstractInsnNode... code) {
        return new Alternative(kind, null, List.of(code));
    }

    static Alternative mending(Trap trap, AbstractInsnNode... code) {
        return new Alternative(Change.Kind.TRAP, trap, List.of(code));
    }
}
