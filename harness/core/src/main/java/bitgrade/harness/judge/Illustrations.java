package bitgrade.harness.judge;

import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Illustrator;
import bitgrade.harness.figures.Fitting;
import bitgrade.harness.result.Cause;
import bitgrade.harness.result.Figure;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.harness.text.Texts;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs an exercise's illustrator on one student's faults. Whatever goes wrong here costs only the figures. */
final class Illustrations {
    private static final long STEPS_FOR_A_STUDENT = 20_000_000;

    private final Bench bench;
    private final Endpoint endpoint;
    private final String solution;
    private final Fitting fitting;

    /** None after a stop, which is slow to repeat. */
    private long stepsLeft = STEPS_FOR_A_STUDENT;

    Illustrations(Bench bench, Endpoint endpoint, String solution, Locale language) {
        this.bench = bench;
        this.endpoint = endpoint;
        this.solution = solution;
        this.fitting = new Fitting(
                Texts.beside(bench.exercise().checks(), language)
                        .under(bench.exercise().api()),
                language);
    }

    List<Figure> of(Fault fault) {
        if (fault.isStop()) {
            stepsLeft = 0;
        }
        if (fault.cause() != Cause.WRONG_ANSWER && fault.cause() != Cause.EXCEPTION) {
            return List.of();
        }
        return bench.exercise().illustrator().map(type -> draw(type, fault)).orElse(List.of());
    }

    private List<Figure> draw(Class<? extends Illustrator<?>> type, Fault fault) {
        try {
            Constructor<? extends Illustrator<?>> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return draw(constructor.newInstance(), fault);
        } catch (Throwable onlyFiguresAreLost) {
            return List.of();
        }
    }

    @SuppressWarnings("unchecked") // An illustrator of another interface fails at its first use of the proxy.
    private <S> List<Figure> draw(Illustrator<S> illustrator, Fault fault) {
        byte[] call = fault.culprit().call().bytes();
        Operation operation = bench.operations().of(call);
        S reference = (S) proxy(further -> bench.ask(further).reply());
        S student = (S) proxy(further -> askStudent(further.call(), fault.expected()));
        return fitting.of(illustrator.draw(new FailedCall<>(
                operation.method().getName(),
                Arrays.asList(operation.readCall(call).values()),
                answer(operation, fault.expected()),
                fault.thrown() instanceof Conversation.Refusal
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
        Reply reply = endpoint.run(Bench.target(bench.exercise(), solution), List.of(Budgets.limit(call, expected)))
                .get(0);
        stepsLeft = reply.outcome().letsBatchGoOn() ? stepsLeft - reply.steps() : 0;
        return reply;
    }

    private Object proxy(Function<Ask, Reply> replier) {
        AtomicInteger calls = new AtomicInteger();
        Dialogue.Partner partner = (operation, ask) -> {
            if (calls.incrementAndGet() > FailedCall.FURTHER_CALLS) {
                throw new AssertionError("Too many further calls");
            }
            Reply reply = replier.apply(ask);
            if (!reply.outcome().letsBatchGoOn()) {
                throw new AssertionError("A further call ended with " + reply.outcome());
            }
            return Dialogue.Turn.of(operation, reply, false);
        };
        return new Dialogue(bench, partner).solution();
    }

    private static @Nullable Object answer(Operation operation, Reply reply) {
        return reply.outcome() == Outcome.RETURNED
                ? operation.readAnswer(reply.answer()).value()
                : null;
    }
}
