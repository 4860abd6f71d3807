package bitgrade.harness.engine.diagnosis.rewrite;

import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Trap;
import org.jspecify.annotations.Nullable;

/**
 * A small change to one instruction.
 *
 * @param number what puts it in force
 * @param mends the trap that it takes away, if that is its purpose
 */
public record Change(
        int number, Reply.Frame place, Kind kind, @Nullable Trap mends) {
    /** From the likeliest to undo a slip to the likeliest to make up for one that lies elsewhere. */
    public enum Kind {
        TRAP,
        OPERATOR,
        CONSTANT,
        NAME,
        OMISSION,
        OFFSET
    }
}
