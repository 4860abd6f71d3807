package bitgrade.harness.judge;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Slip;
import bitgrade.harness.classes.ClassFiles;
import bitgrade.harness.hints.Behaviour;
import bitgrade.harness.hints.KnownSlip;
import bitgrade.harness.instrument.Instrumenter;
import bitgrade.harness.recording.Question;
import bitgrade.harness.recording.Recording;
import bitgrade.harness.recording.Script;
import bitgrade.harness.sandbox.Endpoint;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.Code;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.Target;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Runs the reference and the slips, each thing once for a run. */
final class LiveTeacher implements Teacher {
    /** Shrinking asks new questions for each student, which must not pile up over a large class. */
    static final long BYTES_FOR_GRADING = 8 << 20;

    private static final int BYTES_PER_REPLY = 200;

    private final Exercise exercise;
    private final Instrumenter instrumenter;
    private final Map<Class<?>, Code> code = new ConcurrentHashMap<>();
    private final Map<Question, Reply> replies = new ConcurrentHashMap<>();
    private final Map<String, List<KnownSlip>> slips = new ConcurrentHashMap<>();
    private final AtomicLong bytesLeft;
    private final Endpoint reference;
    private @Nullable Question lastAsked;

    /** It remembers replies until they take this many bytes. */
    LiveTeacher(Exercise exercise, Instrumenter instrumenter, long bytes) {
        this.exercise = exercise;
        this.instrumenter = instrumenter;
        this.bytesLeft = new AtomicLong(bytes);
        this.reference = run(exercise.reference());
    }

    @Override
    public Reply reply(Ask ask) {
        Reply reply = replies.get(ask.question());
        if (reply == null) {
            reply = askReference(ask);
            if (bytesLeft.addAndGet(-(long) reply.answer().length - reply.changedCall().length - BYTES_PER_REPLY) > 0) {
                replies.put(ask.question(), reply);
            }
        }
        return reply;
    }

    /** Goes on from the last call where it can, since repeating a long history for each call would be quadratic. */
    private synchronized Reply askReference(Ask ask) {
        boolean goesOn = ask.follows(lastAsked);
        lastAsked = ask.question();
        if (goesOn) {
            return reference.more(unlimited(ask.call()));
        }
        List<Reply> all = reference.run(
                Bench.target(exercise, exercise.reference().getName()),
                ask.history().stream().map(LiveTeacher::unlimited).toList());
        return all.get(all.size() - 1);
    }

    private static Call unlimited(byte[] call) {
        return new Call(call, Budgets.STEPS_FOR_REFERENCE, Budgets.BYTES_FOR_REFERENCE);
    }

    @Override
    public boolean answersAnything() {
        return true;
    }

    @Override
    public Optional<List<Script>> scripts(String claim) {
        return Optional.empty();
    }

    @Override
    public List<KnownSlip> slips(String claim, BiFunction<Endpoint, Target, Behaviour> observe) {
        return slips.computeIfAbsent(
                claim,
                absent -> exercise.slips().stream()
                        .map(slip -> new KnownSlip(
                                slip.getAnnotation(Slip.class).value(),
                                observe.apply(run(slip), Bench.target(exercise, slip.getName()))))
                        .toList());
    }

    /** All that it has been asked so far. */
    Recording.Details details() {
        return new Recording.Details(Map.copyOf(replies), Map.copyOf(slips));
    }

    /** An endpoint of its own for one of the pack's solutions. */
    Endpoint run(Class<?> solution) {
        return new LocalEndpoint(code.computeIfAbsent(
                solution, type -> instrumenter.instrument(ClassFiles.closure(List.of(type)), false)));
    }
}
