package bitgrade.harness.engine.differential.recording;

import bitgrade.harness.engine.differential.hints.KnownSlip;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The recording of one exercise. It holds answers and hashes, and no code.
 *
 * @param scripts for each claim; all that a student needs who answers as the reference does
 * @param details the rest, which is read only when some answer differs
 */
public record Recording(Map<String, List<CaseScript>> scripts, Supplier<Details> details) {
    /**
     * What judging, excusing, drawing and hinting need.
     *
     * @param replies to every call that was made to the reference
     * @param slips for each claim
     */
    public record Details(Map<CallHash, Reply> replies, Map<String, List<KnownSlip>> slips) {}
}
