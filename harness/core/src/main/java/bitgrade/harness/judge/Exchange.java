package bitgrade.harness.judge;

import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Reply;

/** A call and the reply that it got. */
record Exchange(Call call, Reply reply) {}
