package bitgrade.harness.engine.differential.caution;

import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.codec.WireOutput;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.ExceptionKind;
import bitgrade.worker.wire.FacadeMember;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Reply;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A solution that looks at no argument. It needs no code, only a reply for each operation. */
final class IdleSolution implements CallEndpoint {
    private static final byte[] NONE = new byte[0];

    /** What it does, with the words for that. */
    enum Kind {
        CONSTANT("gives the same answer to every call"),
        EMPTY("only returns 0, false or null"),
        THROWING("always throws");

        final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    private final Kind kind;
    private final Operations operations;
    private final Map<Operation, Map<ByteBuffer, List<Reply>>> replies = new HashMap<>();

    /** It gives the reply of its kind that the reference gave most often. */
    IdleSolution(Kind kind, ExerciseCache cache) {
        this.kind = kind;
        this.operations = cache.operations();
        new TreeMap<>(cache.scripts())
                .values().stream()
                        .flatMap(List::stream)
                        .flatMap(script -> script.exchanges().stream())
                        .filter(exchange -> exchange.reply().outcome()
                                == (kind == Kind.THROWING ? CallOutcome.THREW : CallOutcome.RETURNED))
                        .forEach(exchange -> replies.computeIfAbsent(
                                        operations.of(exchange.call().bytes()), first -> new LinkedHashMap<>())
                                .computeIfAbsent(
                                        ByteBuffer.wrap(exchange.reply().answer()), first -> new ArrayList<>())
                                .add(exchange.reply()));
        replies.values().forEach(byAnswer -> {
            List<Reply> commonest = Collections.max(byAnswer.values(), Comparator.comparingInt(List::size));
            byAnswer.values().retainAll(List.of(commonest));
        });
    }

    @Override
    public List<Reply> run(CallTarget target, List<Call> calls) {
        return calls.stream().map(this::more).toList();
    }

    @Override
    public Reply more(Call call) {
        Operation operation = operations.of(call.bytes());
        boolean makesObject = ObjectHandle.standsFor(operation.method().getReturnType())
                && (kind == Kind.CONSTANT || operation.member().kind() == FacadeMember.Kind.CONSTRUCTOR);
        if (makesObject) {
            return returning(operation.writeAnswer(
                    new ObjectHandle(Operation.headerOf(call.bytes()).resultSlot()), new WireOutput()));
        }
        Optional<Reply> commonest = replies.getOrDefault(operation, Map.of()).values().stream()
                .map(same -> same.get(0))
                .findFirst();
        if (kind == Kind.THROWING) {
            return commonest.orElseGet(() -> new Reply(
                    CallOutcome.THREW, 0, NONE, NONE, NONE, ExceptionKind.UNSUPPORTED_OPERATION, "", List.of(), ""));
        }
        // 0, false and null are all written as the number 0, and so is an empty text.
        boolean silent = operation.isVoid()
                && commonest.map(reply -> reply.answer().length == 0).orElse(true);
        return returning(commonest
                .filter(reply -> kind == Kind.CONSTANT)
                .map(Reply::answer)
                .orElse(silent ? NONE : new WireOutput().number(0).toByteArray()));
    }

    private static Reply returning(byte[] answer) {
        return new Reply(CallOutcome.RETURNED, 0, answer, NONE, NONE, ExceptionKind.OTHER, "", List.of(), "");
    }
}
