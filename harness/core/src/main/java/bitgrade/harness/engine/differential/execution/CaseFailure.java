package bitgrade.harness.engine.differential.execution;

import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.harness.engine.differential.values.CallNotation;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Reply;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A failed case.
 *
 * @param thrown what ended the check's body
 * @param earlier the calls made on the same object before the one at fault
 * @param culprit the call at fault, with the student's reply
 * @param expected the reference's reply to that call
 * @param rehearsed the case, once a runner has judged it
 */
public record CaseFailure(
        Cause cause,
        Throwable thrown,
        List<Call> earlier,
        Exchange culprit,
        Reply expected,
        @Nullable RehearsedCase<?> rehearsed) {
    /** Whether the call ran into a limit, which is slow to repeat. */
    public boolean isStop() {
        return switch (cause) {
            case STEPS, RECURSION, MEMORY, CRASH, BAD_REPLY, CPU_BACKSTOP, WALL_BACKSTOP -> true;
            default -> false;
        };
    }

    public boolean isBackstop() {
        return cause == Cause.CPU_BACKSTOP || cause == Cause.WALL_BACKSTOP;
    }

    /** Whether a right solution that is merely slow could fail so. */
    public boolean maybeJustSlow() {
        return cause == Cause.STEPS || cause == Cause.MEMORY || cause == Cause.CPU_BACKSTOP;
    }

    /** Whether the answer is as it should be, and the state of the arguments is not. */
    public boolean isAboutArguments() {
        Reply reply = culprit.reply();
        return cause == Cause.CHANGED_ARGUMENT
                || (cause == Cause.WRONG_ANSWER
                        && Arrays.equals(reply.answer(), expected.answer())
                        && !Arrays.equals(reply.changedCall(), expected.changedCall()));
    }

    /** The earlier ones, and then the one at fault. */
    public List<Call> calls() {
        return Stream.concat(earlier.stream(), Stream.of(culprit.call())).toList();
    }

    public CaseFailure after(List<Call> calls) {
        return new CaseFailure(cause, thrown, calls, culprit, expected, rehearsed);
    }

    CaseFailure in(RehearsedCase<?> judged) {
        return new CaseFailure(cause, thrown, earlier, culprit, expected, judged);
    }

    /** For the author of a pack. */
    String shortly(Operations operations) {
        String call = new CallNotation(operations).brief(culprit.call().bytes());
        return Excerpts.ends(call) + ": "
                + (culprit.reply().detail().isEmpty() ? thrown : culprit.reply().detail());
    }
}
