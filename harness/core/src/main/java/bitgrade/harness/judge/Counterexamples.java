package bitgrade.harness.judge;

import bitgrade.authoring.Wrong;
import bitgrade.harness.result.Cause;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.text.Texts;
import bitgrade.harness.values.Excerpts;
import bitgrade.harness.values.Notation;
import bitgrade.worker.wire.Call;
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
    private final String solution;
    private final SourceLines sources;
    private final Texts texts;
    private final Illustrations illustrations;

    Counterexamples(Bench bench, String solution, SourceLines sources, Texts texts, Illustrations illustrations) {
        this.bench = bench;
        this.solution = solution;
        this.sources = sources;
        this.texts = texts;
        this.illustrations = illustrations;
    }

    Counterexample of(Fault fault) {
        byte[] call = fault.culprit().call().bytes();
        Reply reply = fault.culprit().reply();
        boolean aboutArguments = fault.cause() == Cause.CHANGED_ARGUMENT;
        String expected = aboutArguments ? argumentsAfter(call, fault.expected()) : outcome(call, fault.expected());
        String actual = aboutArguments ? argumentsAfter(call, reply) : outcome(call, reply);
        List<Call> earlier = fault.earlier();
        return new Counterexample(
                Excerpts.ends(write(call, Notation.BRIEF)),
                java(fault),
                Excerpts.around(expected, actual),
                fault.thrown() instanceof Wrong,
                Excerpts.around(actual, expected),
                earlier.subList(Math.max(0, earlier.size() - MAX_EARLIER_CALLS), earlier.size()).stream()
                        .map(before -> Excerpts.ends(write(before.bytes(), Notation.BRIEF)))
                        .toList(),
                reply.frames().stream().map(sources::locate).toList(),
                reply.output().isEmpty() ? null : reply.output(),
                illustrations.of(fault));
    }

    private @Nullable String java(Fault fault) {
        StringBuilder code =
                new StringBuilder(Notation.sourceName(bench.exercise().api()));
        code.append(" solution = new ").append(solution.replace('$', '.')).append("();\n");
        for (Call before : fault.earlier()) {
            String statement = "solution." + write(before.bytes(), Notation.JAVA) + ";";
            boolean rejected = bench.ask(before.bytes()).reply().outcome() == Outcome.THREW;
            code.append(rejected ? "try { " + statement + " } catch (RuntimeException rejected) { }" : statement)
                    .append('\n');
        }
        byte[] call = fault.culprit().call().bytes();
        code.append(bench.operations().of(call).method().getReturnType() == void.class ? "" : "var answer = ");
        code.append("solution.").append(write(call, Notation.JAVA)).append(';');
        return code.length() > MAX_JAVA ? null : code.toString();
    }

    private String write(byte[] call, Notation notation) {
        Operation operation = bench.operations().of(call);
        return notation.call(
                operation.method().getName(), operation.readCall(call).values());
    }

    private String argumentsAfter(byte[] call, Reply reply) {
        try {
            Operation operation = bench.operations().of(call);
            byte[] after = reply.changedCall().length == 0 ? call : reply.changedCall();
            return texts.get(
                    "argumentsAfter",
                    Notation.BRIEF.call("", operation.readCall(after).values()));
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

    private Optional<String> answer(byte[] call, Reply reply) {
        try {
            return reply.outcome() == Outcome.RETURNED
                    ? Optional.of(Notation.BRIEF.of(bench.operations()
                            .of(call)
                            .readAnswer(reply.answer())
                            .value()))
                    : Optional.empty();
        } catch (WireException unreadable) {
            return Optional.empty();
        }
    }
}
