package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.CaseRunner.CaseOutcome;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Reply;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** Spares a method that never ends on any input from using up its whole budget again and again. */
record Runaways(JudgingContext judging) {
    private static final int SHARE_OF_THE_BUDGET = 20;

    /** The method that the first call of a claim shows to be stuck in the very loop where it was stopped before. */
    Optional<Method> stuckAgain(Call first) {
        Method method = methodOf(first);
        return judging.stops()
                .stuckAt(method)
                // To run out of memory leaves no trace.
                .map(stop -> stop.reply().outcome() == CallOutcome.OUT_OF_STEPS
                        ? stop.reply().frames()
                        : loopOf(stop.call()))
                .filter(frames -> !frames.isEmpty() && frames.equals(loopOf(first)))
                .map(frames -> method);
    }

    /** Where a call is after a share of its budget, or nowhere if it has ended by then. */
    private List<Reply.Frame> loopOf(Call call) {
        Call brief = new Call(call.bytes(), call.budget() / SHARE_OF_THE_BUDGET, call.answerLimit());
        Reply reply = judging.endpoint().run(judging.target(), List.of(brief)).get(0);
        return reply.outcome() == CallOutcome.OUT_OF_STEPS ? reply.frames() : List.of();
    }

    <I> void noteAnswers(List<CaseOutcome<I>> verdicts) {
        verdicts.stream()
                .filter(verdict -> verdict.failure().filter(CaseFailure::isStop).isEmpty())
                .flatMap(verdict -> verdict.rehearsed().calls().stream())
                .forEach(call -> judging.stops().noteAnswerFrom(methodOf(call)));
    }

    private Method methodOf(Call call) {
        return judging.cache().operations().of(call.bytes()).method();
    }
}
