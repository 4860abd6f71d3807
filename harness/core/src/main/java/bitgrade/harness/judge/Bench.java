package bitgrade.harness.judge;

import bitgrade.authoring.Exercise;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Outcome;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all the students of a run share for one exercise: its reference, and its cases once they are made. */
final class Bench {
    private final Exercise exercise;
    private final long seed;
    private final Operations operations;
    private final Oracle oracle;
    private final Object reference;
    private final Map<String, List<? extends Rehearsed<?>>> claims = new ConcurrentHashMap<>();

    Bench(Exercise exercise, long seed, Instrumenter instrumenter) {
        this.exercise = exercise;
        this.seed = seed;
        this.operations = new Operations(exercise.api());
        LocalEndpoint local =
                new LocalEndpoint(instrumenter.instrument(ClassFiles.closure(List.of(exercise.reference())), false));
        this.oracle = new Oracle(local, target(exercise.reference().getName()));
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
