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
                .filter(frames -> {
                    Call brief = new Call(first.bytes(), first.budget() / SHARE_OF_THE_BUDGET, first.answerLimit());
                    Reply reply = judging.endpoint()
                            .run(judging.target(), List.of(brief))
                            .get(0);
                    return reply.outcome() == CallOutcome.OUT_OF_STEPS
                            && reply.frames().equals(frames);
                })
                .map(frames -> method);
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
