package bitgrade.harness.engine.differential.oracle;

import bitgrade.harness.engine.differential.hints.Behaviour;
import bitgrade.harness.engine.differential.hints.KnownSlip;
import bitgrade.harness.engine.differential.recording.CaseScript;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.support.concurrent.Lazy;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Answers from a recording. */
public final class RecordedOracle implements Oracle {
    private final Recording recording;
    private final Lazy<Recording.Details> details;

    public RecordedOracle(Recording recording) {
        this.recording = recording;
        this.details = new Lazy<>(recording.details());
    }

    @Override
    public Reply reply(OracleQuery query) {
        Reply reply = details.get().replies().get(query.question());
        if (reply == null) {
            throw new NotRecorded();
        }
        return reply;
    }

    @Override
    public boolean answersAnything() {
        return false;
    }

    @Override
    public Optional<List<CaseScript>> scripts(String claim) {
        return Optional.ofNullable(recording.scripts().get(claim));
    }

    @Override
    public List<KnownSlip> slips(String claim, BiFunction<CallEndpoint, CallTarget, Behaviour> observe) {
        return details.get().slips().getOrDefault(claim, List.of());
    }
}
