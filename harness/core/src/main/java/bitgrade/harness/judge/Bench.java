package bitgrade.harness.judge;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Slip;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.hints.Behaviour;
import bitgrade.harness.hints.KnownSlip;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.worker.wire.Code;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all the students of a run share for one exercise: its reference, and its cases once they are made. */
final class Bench {
    private final Exercise exercise;
    private final long seed;
    private final Operations operations;
    private final Instrumenter instrumenter;
    private final Oracle oracle;
    private final Object reference;
    private final Map<String, List<? extends Rehearsed<?>>> claims = new ConcurrentHashMap<>();

    private final Map<String, List<KnownSlip>> slipsByClaim = new ConcurrentHashMap<>();
    private final Map<Class<?>, Code> code = new ConcurrentHashMap<>();

    Bench(Exercise exercise, long seed, Instrumenter instrumenter) {
        this.exercise = exercise;
        this.seed = seed;
        this.instrumenter = instrumenter;
        this.operations = new Operations(exercise.api());
        this.oracle = new Oracle(
                local(exercise.reference()), target(exercise.reference().getName()));
        this.reference = Proxies.of(exercise.api(), operations, this::answerAsReference);
    }

    Exercise exercise() {
        return exercise;
    }

    long seed() {
        return seed;
    }

    Operations operations() {
        return operations;
    }

    Oracle oracle() {
        return oracle;
    }

    Object reference() {
        return reference;
    }

    Target target(String solution) {
        return new Target(exercise.api().getName(), solution, exercise.barred());
    }

    /** The cases of a claim, made by the first student to need them. */
    @SuppressWarnings("unchecked") // A key stands for one place in the checks, and so for one type of input.
    <I> List<Rehearsed<I>> cases(String key, Supplier<List<Rehearsed<I>>> maker) {
        return (List<Rehearsed<I>>) claims.computeIfAbsent(key, absent -> maker.get());
    }

    /** How each slip behaves on a claim, observed when the first student fails it. */
    List<KnownSlip> slips(String key, BiFunction<Endpoint, Target, Behaviour> observe) {
        return slipsByClaim.computeIfAbsent(
                key,
                absent -> exercise.slips().stream()
                        .map(slip -> new KnownSlip(
                                slip.getAnnotation(Slip.class).value(),
                                observe.apply(local(slip), target(slip.getName()))))
                        .toList());
    }

    private Endpoint local(Class<?> solution) {
        return new LocalEndpoint(code.computeIfAbsent(
                solution, type -> instrumenter.instrument(ClassFiles.closure(List.of(type)), false)));
    }

    private @Nullable Object answerAsReference(Operation operation, byte[] call) throws Throwable {
        Reply reply = oracle.ask(call).reply();
        if (reply.outcome() == Outcome.THREW) {
            throw reply.thrown()
                    .instance()
                    .initCause(new PackFault("The reference threw " + reply.detail() + " at " + reply.frames()));
        }
        if (reply.outcome() != Outcome.RETURNED) {
            throw new PackFault("The reference ended with " + reply.outcome() + " at " + reply.frames());
        }
        return operation.readAnswer(reply.answer()).value();
    }
}
