package bitgrade.harness.engine.differential.wording;

import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Illustrator;
import bitgrade.harness.engine.differential.execution.CaseExecution;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.execution.RemoteProxies;
import bitgrade.harness.engine.differential.oracle.CallLimits;
import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.harness.engine.differential.oracle.ReferenceOracle;
import bitgrade.harness.model.evidence.RenderedFigure;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs an exercise's illustrator on one student's faults. Whatever goes wrong here costs only the figures. */
final class FigureDrawing {
    private static final long STEPS_FOR_A_STUDENT = 20_000_000;

    private final ExerciseCache cache;
    private final CallEndpoint endpoint;
    private final String solution;
    private final FigureFitter fitter;

    /** None after a stop, which is slow to repeat. */
    private long stepsLeft = STEPS_FOR_A_STUDENT;

    FigureDrawing(ExerciseCache cache, CallEndpoint endpoint, String solution, Locale language) {
        this.cache = cache;
        this.endpoint = endpoint;
        this.solution = solution;
        this.fitter = new FigureFitter(
                Messages.ofExercise(cache.exercise().api(), cache.exercise().checks(), language), language);
    }

    List<RenderedFigure> of(CaseFailure fault) {
        if (fault.isStop()) {
            stepsLeft = 0;
        }
        if (fault.cause() != Cause.WRONG_ANSWER && fault.cause() != Cause.EXCEPTION) {
            return List.of();
        }
        return cache.exercise().illustrator().map(type -> draw(type, fault)).orElse(List.of());
    }

    private List<RenderedFigure> draw(Class<? extends Illustrator<?>> type, CaseFailure fault) {
        try {
            Constructor<? extends Illustrator<?>> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return draw(constructor.newInstance(), fault);
        } catch (Throwable onlyFiguresAreLost) {
            return List.of();
        }
    }

    @SuppressWarnings("unchecked") // An illustrator of another interface fails at its first use of the proxy.
    private <S> List<RenderedFigure> draw(Illustrator<S> illustrator, CaseFailure fault) {
        byte[] call = fault.culprit().call().bytes();
        Operation operation = cache.operations().of(call);
        S reference = (S) proxy(further -> cache.query(further).reply());
        S student = (S) proxy(further -> askStudent(further.call(), fault.expected()));
        return fitter.of(illustrator.draw(new FailedCall<>(
                operation.method().getName(),
                Arrays.asList(operation.readCall(call).values()),
                answer(operation, fault.expected()),
                fault.thrown() instanceof CaseExecution.Refusal
                        ? null
                        : answer(operation, fault.culprit().reply()),
                reference,
                student)));
    }

    /** The limits are those of the failing call, since a recorded reference may not know this one. */
    private Reply askStudent(byte[] call, Reply expected) {
        if (stepsLeft <= 0) {
            throw new AssertionError("No more calls to this solution");
        }
        Reply reply = endpoint.run(
                        ReferenceOracle.target(cache.exercise(), solution), List.of(CallLimits.limit(call, expected)))
                .get(0);
        stepsLeft = reply.outcome().letsBatchGoOn() ? stepsLeft - reply.steps() : 0;
        return reply;
    }

    private Object proxy(Function<OracleQuery, Reply> replier) {
        AtomicInteger calls = new AtomicInteger();
        RemoteProxies.Responder responder = (operation, query) -> {
            if (calls.incrementAndGet() > FailedCall.FURTHER_CALLS) {
                throw new AssertionError("Too many further calls");
            }
            Reply reply = replier.apply(query);
            if (!reply.outcome().letsBatchGoOn()) {
                throw new AssertionError("A further call ended with " + reply.outcome());
            }
            return RemoteProxies.PendingCall.of(cache, operation, reply, false);
        };
        return new RemoteProxies(cache, responder).solution();
    }

    private static @Nullable Object answer(Operation operation, Reply reply) {
        return reply.outcome() == CallOutcome.RETURNED
                ? operation.readAnswer(reply.answer()).value()
                : null;
    }
}
