package bitgrade.harness.judge;

import bitgrade.authoring.Wrong;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.text.Texts;
import bitgrade.harness.values.Excerpts;
import bitgrade.harness.values.Notation;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Handle;
import bitgrade.worker.wire.Header;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.WireException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes out the call of a fault, with what came back and what should have. */
final class Counterexamples {
    private static final int MAX_JAVA = 4000;
    private static final int MAX_EARLIER_CALLS = 50;

    private final Bench bench;
    private final CallText calls;
    private final String solution;
    private final SourceLines sources;
    private final Texts texts;
    private final Illustrations illustrations;

    Counterexamples(Bench bench, String solution, SourceLines sources, Texts texts, Illustrations illustrations) {
        this.bench = bench;
        this.calls = new CallText(bench.operations());
        this.solution = solution;
        this.sources = sources;
        this.texts = texts;
        this.illustrations = illustrations;
    }

    Counterexample of(Fault fault) {
        byte[] call = fault.culprit().call().bytes();
        Reply reply = fault.culprit().reply();
        boolean aboutArguments = fault.isAboutArguments();
        String expected = aboutArguments ? argumentsAfter(call, fault.expected()) : outcome(call, fault.expected());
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
                reply.frames().stream().map(sources::locate).toList(),
                reply.output().isEmpty() ? null : reply.output(),
                illustrations.of(fault));
    }

    private @Nullable String java(Fault fault) {
        String creation = "solution = new " + solution.replace('$', '.') + "();\n";
        StringBuilder code =
                new StringBuilder(Notation.sourceName(bench.exercise().api()) + " " + creation);
        Ask last = null;
        for (Call before : fault.earlier()) {
            if (code.length() > MAX_JAVA) {
                return null;
            }
            boolean renews = Operation.headerOf(before.bytes()).receiver() == Header.NEW_SOLUTION;
            code.append(renews && last != null ? creation : "");
            boolean linked = Dialogue.isLinked(bench, bench.operations().of(before.bytes()));
            Ask ask = new Ask(before.bytes(), linked && !renews ? last : null);
            last = linked ? ask : last;
            String statement = calls.java(before.bytes(), false);
            code.append(
                            isMeantToThrow(ask)
                                    ? "try { " + statement + " } catch (RuntimeException expected) { }"
                                    : statement)
                    .append('\n');
        }
        code.append(calls.java(fault.culprit().call().bytes(), true));
        return code.length() > MAX_JAVA ? null : code.toString();
    }

    private boolean isMeantToThrow(Ask ask) {
        try {
            return bench.teacher().reply(ask).outcome() == Outcome.THREW;
        } catch (NotRecorded unknown) {
            return false;
        }
    }

    private String argumentsAfter(byte[] call, Reply reply) {
        try {
            Operation operation = bench.operations().of(call);
            byte[] after = reply.changedCall().length == 0 ? call : reply.changedCall();
            return texts.get("argumentsAfter", calls.arguments(operation, after, Notation.BRIEF));
        } catch (WireException unreadable) {
            return texts.get("argumentsAfter", "(…)");
        }
    }

    private String outcome(byte[] call, Reply reply) {
        if (reply.outcome() == Outcome.THREW) {
            return texts.get(
                    "throws", reply.detail().replaceFirst("(?s):.*", "").replaceFirst("^java\\.\\w+\\.", ""));
        }
        return answer(call, reply).orElseGet(() -> texts.get("noAnswer"));
    }

    private String shown(Operation operation, Reply reply) {
        Class<?> type = operation.method().getReturnType();
        Object value = operation.readAnswer(reply.answer()).value();
        if (type == void.class) {
            return texts.get("returns");
        }
        return value instanceof Handle ? texts.get("anObject", type.getSimpleName()) : Notation.BRIEF.of(value);
    }

    private Optional<String> answer(byte[] call, Reply reply) {
        try {
            return reply.outcome() == Outcome.RETURNED
                    ? Optional.of(shown(bench.operations().of(call), reply))
                    : Optional.empty();
        } catch (WireException unreadable) {
            return Optional.empty();
        }
    }
}
