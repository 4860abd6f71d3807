package bitgrade.harness.engine.differential.recording;

import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Reply;

/** A call and the reply that it got. */
public record Exchange(Call call, Reply reply) {}
