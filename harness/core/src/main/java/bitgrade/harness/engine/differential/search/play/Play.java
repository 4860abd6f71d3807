package bitgrade.harness.engine.differential.search.play;

import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * The valid calls of a sequence, as they went on the reference.
 *
 * @param features for each operation, those of all its calls
 */
public record Play(
        List<Step> steps,
        List<byte[]> calls,
        List<Reply> replies,
        Map<Operation, BitSet> features,
        List<Coverage.Comparison> comparisons) {
    public boolean callsAny(Collection<Operation> operations) {
        return operations.stream().anyMatch(features::containsKey);
    }

    public boolean runs(BitSet lines) {
        return features.values().stream().anyMatch(lines::intersects);
    }

    /** Equal for the same calls. */
    public List<ByteBuffer> key() {
        return calls.stream().map(ByteBuffer::wrap).toList();
    }

    public int bytes() {
        return calls.stream().mapToInt(call -> call.length).sum();
    }
}
