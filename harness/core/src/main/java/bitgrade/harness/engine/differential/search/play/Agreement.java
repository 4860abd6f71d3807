package bitgrade.harness.engine.differential.search.play;

import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.execution.CaseExecution;
import bitgrade.harness.engine.differential.execution.ExceptionTypes;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.worker.codec.WireException;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;

/** When a solution's reply is as good as the reference's, in a check that nobody wrote. */
public final class Agreement {
    private Agreement() {}

    /** A hash code is never compared. Arguments are, where changing them is all that a method can do. */
    public static boolean between(
            Operation operation, byte[] call, Reply expected, Reply actual, ExceptionTypes exceptions) {
        if (actual.sameAs(expected)) {
            return true;
        }
        if (expected.outcome() == CallOutcome.THREW) {
            return exceptions.satisfies(actual, expected);
        }
        try {
            return Members.isHashCode(operation)
                    ? actual.outcome() == CallOutcome.RETURNED
                    : CaseExecution.answerAlike(operation, actual, expected)
                            && (!operation.isVoid()
                                    || Values.equal(
                                            argumentsAfter(operation, call, expected),
                                            argumentsAfter(operation, call, actual)));
        } catch (WireException unreadable) {
            return false;
        }
    }

    private static Object argumentsAfter(Operation operation, byte[] call, Reply reply) {
        return operation
                .readCall(reply.changedCall().length == 0 ? call : reply.changedCall())
                .values();
    }
}
