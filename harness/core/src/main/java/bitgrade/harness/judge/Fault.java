package bitgrade.harness.judge;

import bitgrade.harness.recording.Exchange;
import bitgrade.harness.result.Cause;
import bitgrade.harness.values.Excerpts;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Reply;
import java.util.Arrays;
import java.util.List;

/**
 * A failed case.
 *
 * @param thrown what ended the check's body
 * @param earlier the calls made on the same object before the one at fault
 * @param culprit the call at fault, with the student's reply
 * @param expected the reference's reply to that call
 */
record Fault(Cause cause, Throwable thrown, List<Call> earlier, Exchange culprit, Reply expected) {
    /** Whether the call ran into a limit, which is slow to repeat. */
    boolean isStop() {
        return switch (cause) {
            case STEPS, RECURSION, MEMORY, CRASH, BAD_REPLY, CPU_BACKSTOP, WALL_BACKSTOP -> true;
            default -> false;
        };
    }

    boolean isBackstop() {
        return cause == Cause.CPU_BACKSTOP || cause == Cause.WALL_BACKSTOP;
    }

    /** Whether a right solution that is merely slow could fail so. */
    boolean maybeJustSlow() {
        return cause == Cause.STEPS || cause == Cause.MEMORY || cause == Cause.CPU_BACKSTOP;
    }

    /** Whether the answer is as it should be, and the state of the arguments is not. */
    boolean isAboutArguments() {
        Reply reply = culprit.reply();
        return cause == Cause.CHANGED_ARGUMENT
                || (cause == Cause.WRONG_ANSWER
                        && Arrays.equals(reply.answer(), expected.answer())
                        && !Arrays.equals(reply.changedCall(), expected.changedCall()));
    }

    Fault after(List<Call> calls) {
        return new Fault(cause, thrown, calls, culprit, expected);
    }

    /** For the author of a pack. */
    String shortly(Operations operations) {
        String call = new CallText(operations).brief(culprit.call().bytes());
        return Excerpts.ends(call) + ": "
                + (culprit.reply().detail().isEmpty() ? thrown : culprit.reply().detail());
    }
}
