package bitgrade.harness.judge;

import bitgrade.authoring.Wrong;
import bitgrade.harness.hints.Behaviour;
import bitgrade.harness.judge.Attempts.Verdict;
import bitgrade.harness.result.Cause;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;

/** Boils the verdicts of a claim down to what slips are compared by. */
final class Behaviours {
    private Behaviours() {}

    static <I> Behaviour of(List<Verdict<I>> verdicts, double exponent) {
        Set<List<ByteBuffer>> seen = new HashSet<>();
        List<Long> marks = new ArrayList<>();
        for (Verdict<I> verdict : verdicts) {
            // A case that is drawn twice is no more evidence than once.
            if (seen.add(verdict.rehearsed().calls().stream()
                    .map(call -> ByteBuffer.wrap(call.bytes()))
                    .toList())) {
                boolean rejected = verdict.rehearsed().script().stream()
                        .allMatch(exchange -> exchange.reply().outcome() == Outcome.THREW);
                marks.add(verdict.failure().map(Behaviours::mark).orElse(rejected ? Behaviour.REJECTED : 0));
            }
        }
        return new Behaviour(marks, exponent);
    }

    /** Where several answers are right, the judge's reason stands for the answer, so that tie-breaks do not matter. */
    private static long mark(Fault fault) {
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
