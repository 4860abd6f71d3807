package bitgrade.harness.engine.differential.automatic;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Wrong;
import bitgrade.harness.engine.differential.cases.CaseKind;
import bitgrade.harness.engine.differential.execution.AnswerMismatch;
import bitgrade.harness.engine.differential.execution.CheckBody;
import bitgrade.harness.engine.differential.execution.ExerciseCache;
import bitgrade.harness.engine.differential.execution.RemoteProxies;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.oracle.OracleQuery;
import bitgrade.harness.engine.differential.search.AutomaticInputs;
import bitgrade.harness.engine.differential.search.CallSequence;
import bitgrade.harness.engine.differential.search.play.Agreement;
import bitgrade.harness.engine.differential.search.sequences.SequenceSizes;
import bitgrade.worker.codec.ObjectHandle;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Reply;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes the calls of a sequence, and fails at the first that a solution answers otherwise than the reference. */
public final class AutomaticBody implements CheckBody<CallSequence> {
    /** The key of the message for equal objects with different hash codes. */
    public static final String HASH_CODES_DIFFER = "hashCodesDiffer";

    private final ExerciseCache cache;
    private final Supplier<AutomaticInputs> inputs;

    /** The inputs are asked for only where the reference is at hand. */
    public AutomaticBody(ExerciseCache cache, Supplier<AutomaticInputs> inputs) {
        this.cache = cache;
        this.inputs = inputs;
    }

    /** In a kit, the recording of a claim holds its cases. */
    public Cases<CallSequence> cases(String member, String claim) {
        return Cases.<CallSequence>of()
                .edges(() -> cache.oracle()
                        .scripts(claim)
                        .map(scripts -> scripts.stream()
                                .map(script -> new CallSequence(
                                        script.exchanges().stream()
                                                .map(exchange -> exchange.call().bytes())
                                                .toList(),
                                        true,
                                        script.kind()))
                                .toList())
                        .orElseGet(() -> inputs.get().casesOf(member, cache.seed())));
    }

    @Override
    public Optional<CaseKind> kindOf(CallSequence sequence) {
        return Optional.of(sequence.kind());
    }

    @Override
    public void run(Object solution, CallSequence sequence) {
        RemoteProxies.Responder responder = RemoteProxies.responderOf(solution);
        HashCodes hashCodes = new HashCodes();
        OracleQuery last = null;
        for (byte[] call : sequence.calls()) {
            Operation operation = cache.operations().of(call);
            boolean linked = RemoteProxies.isLinked(cache, operation);
            OracleQuery query = new OracleQuery(call, linked ? last : null);
            last = linked ? query : last;
            Reply expected = cache.oracle().reply(query);
            if (!sequence.vetted() && expected.outcome() != CallOutcome.RETURNED) {
                return;
            }
            Reply actual = responder.answer(operation, query).reply();
            if (!Agreement.between(operation, call, expected, actual, cache.exceptions())) {
                throw new AnswerMismatch();
            }
            hashCodes.note(operation, call, expected, actual);
        }
    }

    @Override
    public Stream<CallSequence> simplerThan(CallSequence sequence) {
        return inputs.get().simplerThan(sequence.calls()).map(calls -> new CallSequence(calls, true, CaseKind.EDGE));
    }

    @Override
    public Optional<Cases.Large<CallSequence>> familyOf(CallSequence sequence) {
        int size = SequenceSizes.sizeOf(cache.operations(), sequence.calls());
        return size <= SequenceSizes.ALWAYS_SMALL
                ? Optional.empty()
                : Optional.of(new Cases.Large<>(
                        size,
                        smaller -> new CallSequence(
                                SequenceSizes.cutTo(smaller, cache.operations(), sequence.calls()),
                                false,
                                CaseKind.LARGE)));
    }

    /** Holds two objects that have just been found equal to one hash code, where the reference gives them one. */
    private static final class HashCodes {
        private final Set<Integer> equal = new HashSet<>();
        private final List<Reply> expected = new ArrayList<>();
        private final List<Reply> actual = new ArrayList<>();

        void note(Operation operation, byte[] call, Reply reference, Reply solution) {
            int receiver = Operation.headerOf(call).receiver();
            if (Members.isHashCode(operation) && equal.contains(receiver)) {
                expected.add(reference);
                actual.add(solution);
                Wrong.unless(solution.sameAs(actual.get(0)) || !reference.sameAs(expected.get(0)), HASH_CODES_DIFFER);
                return;
            }
            Stream.of(equal, expected, actual).forEach(Collection::clear);
            if (Members.isEquals(operation)
                    && reference.outcome() == CallOutcome.RETURNED
                    && Objects.equals(operation.readAnswer(reference.answer()).value(), true)
                    && operation.readCall(call).values()[0] instanceof ObjectHandle other) {
                equal.addAll(List.of(receiver, other.slot()));
            }
        }
    }
}
