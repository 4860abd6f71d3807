package bitgrade.harness.engine.differential.checks;

import bitgrade.authoring.Wrong;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.CaseRunner.CaseOutcome;
import bitgrade.harness.engine.differential.hints.Behaviour;
import bitgrade.harness.model.result.Cause;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Reply;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;

/** Boils the verdicts of a claim down to what slips are compared by. */
final class BehaviourMarks {
    private BehaviourMarks() {}

    static <I> Behaviour of(List<CaseOutcome<I>> verdicts, double exponent) {
        return new Behaviour(distinct(verdicts).stream().map(BehaviourMarks::of).toList(), exponent);
    }

    /** A case that is drawn twice is no more evidence than once. */
    static <I> List<CaseOutcome<I>> distinct(List<CaseOutcome<I>> verdicts) {
        Set<List<ByteBuffer>> seen = new HashSet<>();
        return verdicts.stream()
                .filter(verdict -> seen.add(verdict.rehearsed().calls().stream()
                        .map(call -> ByteBuffer.wrap(call.bytes()))
                        .toList()))
                .toList();
    }

    static long of(CaseOutcome<?> verdict) {
        boolean rejected = verdict.rehearsed().script().stream()
                .allMatch(exchange -> exchange.reply().outcome() == CallOutcome.THREW);
        return verdict.failure().map(BehaviourMarks::mark).orElse(rejected ? Behaviour.REJECTED : 0);
    }

    /** Where several answers are right, the judge's reason stands for the answer, so that tie-breaks do not matter. */
    private static long mark(CaseFailure fault) {
        Reply reply = fault.culprit().reply();
        if (fault.isAboutArguments()) {
            return hash(reply.changedCall());
        }
        if (fault.cause() != Cause.WRONG_ANSWER) {
            return -hash((fault.cause() + " " + reply.thrown()).getBytes(StandardCharsets.UTF_8));
        }
        return hash(
                fault.thrown() instanceof Wrong wrong
                        ? (wrong.key() + wrong.arguments()).getBytes(StandardCharsets.UTF_8)
                        : reply.answer());
    }

    private static long hash(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return 1 + crc.getValue();
    }
}
