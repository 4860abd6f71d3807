package bitgrade.harness.judge;

import bitgrade.harness.hints.Behaviour;
import bitgrade.harness.hints.KnownSlip;
import bitgrade.harness.recording.Recording;
import bitgrade.harness.recording.Script;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Answers from a recording. */
final class RecordedTeacher implements Teacher {
    private final Recording recording;
    private final Once<Recording.Details> details;

    RecordedTeacher(Recording recording) {
        this.recording = recording;
        this.details = new Once<>(recording.details());
    }

    @Override
    public Reply reply(Ask ask) {
        Reply reply = details.get().replies().get(ask.question());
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
    public Optional<List<Script>> scripts(String claim) {
        return Optional.ofNullable(recording.scripts().get(claim));
    }

    @Override
    public List<KnownSlip> slips(String claim, BiFunction<Endpoint, Target, Behaviour> observe) {
        return details.get().slips().getOrDefault(claim, List.of());
    }
}
