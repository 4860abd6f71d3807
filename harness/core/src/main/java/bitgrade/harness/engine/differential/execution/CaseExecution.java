package bitgrade.harness.engine.differential.execution;

import bitgrade.authoring.content.Copies;
import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.oracle.NotRecorded;
import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.harness.engine.scoring.StopWording;
import bitgrade.harness.model.result.Cause;
import bitgrade.worker.codec.WireException;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.ThrownException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One run of a check's body, with a proxy in the place of the solution. */
public final class CaseExecution {
    /** Ends the body at a reply that is wrong whatever the check would say. It is kept, so catching it hides nothing. */
    public static final class Refusal extends Error {
        private final Cause reason;

        Refusal(Cause reason, String what) {
            super(what, null, false, false);
            this.reason = reason;
        }
    }

    private final ExerciseCache cache;
    private final boolean watchesArguments;
    private final Function<Exchange, Reply> solution;
    private final List<Exchange> exchanges = new ArrayList<>();
    private final List<Reply> expected = new ArrayList<>();
    private @Nullable Refusal refusal;

    /** The solution is given the reference's exchange, and replies to its call. */
    CaseExecution(ExerciseCache cache, boolean watchesArguments, Function<Exchange, Reply> solution) {
        this.cache = cache;
        this.watchesArguments = watchesArguments;
        this.solution = solution;
    }

    List<Exchange> exchanges() {
        return exchanges;
    }

    /** The body gets a copy of the input, which is shared by all students. */
    <I> Optional<CaseFailure> judge(CheckBody<I> body, I input) {
        Object proxy = new RemoteProxies(cache, this::answer).solution();
        return cache.reference()
                .duringOneCase(() -> CurrentSolution.during(proxy, () -> {
                    try {
                        body.run(proxy, Copies.of(input));
                        return refusal != null ? Optional.of(fault(refusal)) : wrongArguments(body.comparesArguments());
                    } catch (OutOfMemoryError | NotRecorded | GraderFault ours) {
                        throw ours;
                    } catch (Throwable thrown) {
                        return Optional.of(fault(refusal != null ? refusal : thrown));
                    }
                }));
    }

    private RemoteProxies.PendingCall answer(Operation operation, OracleQuery query) {
        if (refusal != null) {
            throw refusal;
        }
        Exchange asked;
        Reply reply;
        try {
            asked = cache.query(query);
            reply = solution.apply(asked);
        } catch (RuntimeException e) {
            throw new GraderFault(e);
        }
        exchanges.add(new Exchange(asked.call(), reply));
        expected.add(asked.reply());
        if (!reply.outcome().letsBatchGoOn()) {
            throw refuse(StopWording.causeOf(reply.outcome()), reply.outcome().name());
        }
        boolean inPlace = worksInPlace(operation, asked.reply());
        if (reply.lacksMember()) {
            throw refuse(Cause.EXCEPTION, reply.detail());
        }
        if (reply.outcome() == CallOutcome.THREW) {
            return RemoteProxies.PendingCall.of(cache, operation, reply, inPlace);
        }
        return new RemoteProxies.PendingCall(reply, decode(operation, reply, asked.reply()), null, inPlace);
    }

    private @Nullable Object decode(Operation operation, Reply reply, Reply reference) {
        Operation.Answer answer;
        try {
            answer = operation.readAnswer(reply.answer());
        } catch (WireException malformed) {
            throw refuse(Cause.BAD_REPLY, CallOutcome.MALFORMED.name());
        }
        if (operation.isVoid()
                && reference.outcome() == CallOutcome.RETURNED
                && !Arrays.equals(reply.answer(), reference.answer())) {
            throw refuse(Cause.WRONG_ANSWER, "printed");
        }
        if (answer.holdsNull()
                && !(reference.outcome() == CallOutcome.RETURNED
                        && operation.readAnswer(reference.answer()).holdsNull())) {
            throw refuse(Cause.WRONG_ANSWER, "null");
        }
        return answer.value();
    }

    private Refusal refuse(Cause cause, String what) {
        refusal = new Refusal(cause, what);
        return refusal;
    }

    /** Looked at last: a wrong answer matters more. */
    private Optional<CaseFailure> wrongArguments(boolean compared) {
        for (int i = 0; i < exchanges.size(); i++) {
            byte[] wanted = expected.get(i).changedCall();
            if (!Arrays.equals(exchanges.get(i).reply().changedCall(), wanted)) {
                boolean inPlace = worksInPlace(
                        cache.operations().of(exchanges.get(i).call().bytes()), expected.get(i));
                if (inPlace ? compared : watchesArguments) {
                    return Optional.of(
                            faultAt(i, inPlace ? Cause.WRONG_ANSWER : Cause.CHANGED_ARGUMENT, new AnswerMismatch()));
                }
            }
        }
        return Optional.empty();
    }

    /** The reference leaves an input alone that is already as it should be, so a method with no other effect counts too. */
    private boolean worksInPlace(Operation operation, Reply reference) {
        return reference.changedCall().length > 0
                || (operation.method().getReturnType() == void.class && !RemoteProxies.isLinked(cache, operation));
    }

    private CaseFailure fault(Throwable thrown) {
        if (exchanges.isEmpty()) {
            throw new PackFault("it throws " + thrown, thrown);
        }
        int index = exchanges.size() - 1;
        if (thrown instanceof Refusal refused) {
            return faultAt(index, refused.reason, thrown);
        }
        // A body may make several calls before it looks at any.
        while (index > 0 && isBlameless(index)) {
            index--;
        }
        boolean threw = exchanges.get(index).reply().outcome() == CallOutcome.THREW;
        return faultAt(index, threw ? Cause.EXCEPTION : Cause.WRONG_ANSWER, thrown);
    }

    /** A call that the reference answers alike is not at fault, nor one that an earlier answer made too much for it. */
    private boolean isBlameless(int index) {
        Reply reply = exchanges.get(index).reply();
        Reply reference = expected.get(index);
        return reply.sameAs(reference)
                || !reference.outcome().letsBatchGoOn()
                || (reply.answer().length > 0
                        && cache.exceptions().satisfies(reply, reference)
                        && Objects.equals(
                                ThrownException.in(reply).message(),
                                ThrownException.in(reference).message()))
                || (Arrays.equals(reply.changedCall(), reference.changedCall())
                        && Arrays.equals(reply.reads(), reference.reads())
                        && answerAlike(
                                cache.operations()
                                        .of(exchanges.get(index).call().bytes()),
                                reply,
                                reference));
    }

    /** Equal values may differ in their bytes, by the order of a set or the last digits of a real number. */
    public static boolean answerAlike(Operation operation, Reply first, Reply second) {
        return first.outcome() == CallOutcome.RETURNED
                && second.outcome() == CallOutcome.RETURNED
                && Values.equal(
                        operation.readAnswer(first.answer()).value(),
                        operation.readAnswer(second.answer()).value());
    }

    private CaseFailure faultAt(int index, Cause cause, Throwable thrown) {
        return new CaseFailure(
                cause,
                thrown,
                exchanges.subList(0, index).stream().map(Exchange::call).toList(),
                exchanges.get(index),
                expected.get(index),
                null);
    }
}
