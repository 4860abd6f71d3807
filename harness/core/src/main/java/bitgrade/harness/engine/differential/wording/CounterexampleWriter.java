package bitgrade.harness.engine.differential.wording;

import bitgrade.authoring.Wrong;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.execution.RemoteProxies;
import bitgrade.harness.engine.differential.oracle.NotRecorded;
import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.harness.engine.differential.values.CallNotation;
import bitgrade.harness.engine.differential.values.ValueNotation;
import bitgrade.harness.engine.scoring.SourceLocator;
import bitgrade.harness.engine.scoring.StopWording;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.support.text.Excerpts;
import bitgrade.harness.support.text.Messages;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireException;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallHeader;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes out the call of a fault, with what came back and what should have. */
final class CounterexampleWriter {
    private static final int MAX_JAVA = 4000;
    private static final int MAX_EARLIER_CALLS = 50;

    private final ExerciseCache cache;
    private final CallNotation calls;
    private final String solution;
    private final SourceLocator sources;
    private final Messages messages;
    private final FigureDrawing drawing;

    CounterexampleWriter(
            ExerciseCache cache, String solution, SourceLocator sources, Messages messages, FigureDrawing drawing) {
        this.cache = cache;
        this.calls = new CallNotation(cache.operations());
        this.solution = solution;
        this.sources = sources;
        this.messages = messages;
        this.drawing = drawing;
    }

    Counterexample of(CaseFailure fault) {
        byte[] call = fault.culprit().call().bytes();
        Reply reply = fault.culprit().reply();
        boolean aboutArguments = fault.isAboutArguments();
        String expected = aboutArguments ? argumentsAfter(call, fault.expected()) : demanded(call, fault.expected());
        String actual = aboutArguments ? argumentsAfter(call, reply) : outcome(call, reply);
        List<Call> earlier = fault.earlier();
        return new Counterexample(
                Excerpts.ends(calls.brief(call)),
                java(fault),
                Excerpts.around(expected, actual),
                fault.thrown() instanceof Wrong,
                Excerpts.around(actual, expected),
                earlier.subList(Math.max(0, earlier.size() - MAX_EARLIER_CALLS), earlier.size()).stream()
                        .map(before -> Excerpts.ends(calls.brief(before.bytes())))
                        .toList(),
                StopWording.framesOf(reply).stream().map(sources::locate).toList(),
                reply.output().isEmpty() ? null : reply.output(),
                drawing.of(fault),
                null);
    }

    private @Nullable String java(CaseFailure fault) {
        String creation = "solution = new " + solution.replace('$', '.') + "();\n";
        List<byte[]> all = fault.calls().stream().map(Call::bytes).toList();
        if (!all.stream().allMatch(calls::isExpression)) {
            return null;
        }
        boolean usesSolution = !FacadeMember.isFacade(cache.exercise().api())
                || all.stream()
                        .anyMatch(call -> Operation.headerOf(call).receiver() <= CallHeader.SOLUTION
                                && cache.operations().of(call).member().needsReceiver());
        StringBuilder code = new StringBuilder(
                usesSolution ? ValueNotation.sourceName(cache.exercise().api()) + " " + creation : "");
        OracleQuery last = null;
        for (Call before : fault.earlier()) {
            if (code.length() > MAX_JAVA) {
                return null;
            }
            boolean renews = Operation.headerOf(before.bytes()).receiver() == CallHeader.NEW_SOLUTION;
            code.append(usesSolution && renews && last != null ? creation : "");
            boolean linked = RemoteProxies.isLinked(cache, cache.operations().of(before.bytes()));
            OracleQuery query = new OracleQuery(before.bytes(), linked && !renews ? last : null);
            last = linked ? query : last;
            String statement = calls.java(before.bytes(), false);
            code.append(
                            isMeantToThrow(query)
                                    ? "try { " + statement + " } catch ("
                                            + (cache.operations()
                                                                    .of(before.bytes())
                                                                    .method()
                                                                    .getExceptionTypes()
                                                                    .length
                                                            == 0
                                                    ? "Runtime"
                                                    : "")
                                            + "Exception expected) { }"
                                    : statement)
                    .append('\n');
        }
        code.append(calls.java(fault.culprit().call().bytes(), true));
        return code.length() > MAX_JAVA ? null : code.toString();
    }

    private boolean isMeantToThrow(OracleQuery query) {
        try {
            return cache.oracle().reply(query).outcome() == CallOutcome.THREW;
        } catch (NotRecorded unknown) {
            return false;
        }
    }

    private String argumentsAfter(byte[] call, Reply reply) {
        try {
            Operation operation = cache.operations().of(call);
            byte[] after = reply.changedCall().length == 0 ? call : reply.changedCall();
            return messages.get("argumentsAfter", calls.arguments(operation, after, ValueNotation.BRIEF));
        } catch (WireException unreadable) {
            return messages.get("argumentsAfter", "(…)");
        }
    }

    private String demanded(byte[] call, Reply reply) {
        return reply.outcome() == CallOutcome.THREW && reply.answer().length > 0
                ? messages.get("throws", cache.exceptions().classOf(reply).getSimpleName())
                : outcome(call, reply);
    }

    private String outcome(byte[] call, Reply reply) {
        if (reply.lacksMember() && FacadeMember.isFacade(cache.exercise().api())) {
            return messages.get("noAnswer");
        }
        if (reply.outcome() == CallOutcome.THREW) {
            return messages.get(
                    "throws", reply.detail().replaceFirst("(?s):.*", "").replaceFirst("^java\\.\\w+\\.", ""));
        }
        return answer(call, reply).orElseGet(() -> messages.get("noAnswer"));
    }

    private String shown(Operation operation, Reply reply) {
        Class<?> type = operation.method().getReturnType();
        Object value = operation.readAnswer(reply.answer()).value();
        if (type == void.class) {
            return value == null ? messages.get("returns") : messages.get("prints", ValueNotation.BRIEF.of(value));
        }
        return value instanceof ObjectHandle
                ? messages.get("anObject", type.getSimpleName())
                : ValueNotation.BRIEF.of(value);
    }

    private Optional<String> answer(byte[] call, Reply reply) {
        try {
            return reply.outcome() == CallOutcome.RETURNED
                    ? Optional.of(shown(cache.operations().of(call), reply))
                    : Optional.empty();
        } catch (WireException unreadable) {
            return Optional.empty();
        }
    }
}
