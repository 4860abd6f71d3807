package bitgrade.harness.engine.differential.oracle;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.Slip;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.engine.differential.hints.Behaviour;
import bitgrade.harness.engine.differential.hints.KnownSlip;
import bitgrade.harness.engine.differential.recording.CallHash;
import bitgrade.harness.engine.differential.recording.CaseScript;
import bitgrade.harness.engine.differential.recording.Recording;
import bitgrade.harness.sandbox.CallEndpoint;
import bitgrade.harness.sandbox.LocalEndpoint;
import bitgrade.harness.sandbox.instrument.Instrumenter;
import bitgrade.harness.support.classfile.ClassFiles;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.InstrumentedCode;
import bitgrade.worker.wire.Reply;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the reference and the slips, each thing once for a run. */
public final class ReferenceOracle implements Oracle {
    /** Shrinking asks new questions for each student, which must not pile up over a large class. */
    private static final long BYTES_FOR_GRADING = 8 << 20;

    private static final int BYTES_PER_REPLY = 200;

    private final Exercise exercise;
    private final Instrumenter instrumenter;
    private final Map<Class<?>, InstrumentedCode> code = new ConcurrentHashMap<>();
    private final Map<CallHash, Reply> replies = new ConcurrentHashMap<>();
    private final Map<String, List<KnownSlip>> slips = new ConcurrentHashMap<>();
    private final AtomicLong bytesLeft;
    private final CallEndpoint reference;
    private final CallTarget referenceTarget;
    private @Nullable CallHash lastAsked;
    private @Nullable StoredRehearsal stored;

    public static ReferenceOracle forGrading(Exercise exercise, Instrumenter instrumenter) {
        return new ReferenceOracle(exercise, instrumenter, BYTES_FOR_GRADING);
    }

    /** One that forgets nothing. */
    public static ReferenceOracle forRecording(Exercise exercise, Instrumenter instrumenter) {
        return new ReferenceOracle(exercise, instrumenter, Long.MAX_VALUE);
    }

    /** It remembers replies until they take this many bytes. */
    private ReferenceOracle(Exercise exercise, Instrumenter instrumenter, long bytes) {
        this.exercise = exercise;
        this.instrumenter = instrumenter;
        this.bytesLeft = new AtomicLong(bytes);
        this.reference = run(exercise.reference());
        this.referenceTarget = target(exercise, exercise.reference().getName());
    }

    /** Lets it take scripts from earlier runs, and keep its own for later ones. */
    public ReferenceOracle storingIn(StoredRehearsal rehearsal) {
        stored = rehearsal;
        return this;
    }

    @Override
    public boolean needsRehearsal() {
        return stored == null || stored.isEmpty();
    }

    @Override
    public void keep(Set<String> claims, Supplier<Map<String, List<CaseScript>>> scripts) {
        if (stored != null) {
            stored.keep(scripts, claims);
        }
    }

    /** How a worker is told which solution of an exercise to call. */
    public static CallTarget target(Exercise exercise, String solution) {
        return new CallTarget(
                exercise.api().getName(),
                solution,
                exercise.barred(),
                Traits.of(exercise).rules());
    }

    @Override
    public Reply reply(OracleQuery query) {
        Reply reply = replies.get(query.question());
        if (reply == null) {
            reply = askReference(query);
            if (bytesLeft.addAndGet(-(long) reply.answer().length - reply.changedCall().length - BYTES_PER_REPLY) > 0) {
                replies.put(query.question(), reply);
            }
        }
        return reply;
    }

    /** Goes on from the last call where it can, since repeating a long history for each call would be quadratic. */
    private synchronized Reply askReference(OracleQuery query) {
        boolean goesOn = query.follows(lastAsked);
        lastAsked = query.question();
        if (goesOn) {
            return reference.more(unlimited(query.call()));
        }
        List<Reply> all = reference.run(
                referenceTarget,
                query.history().stream().map(ReferenceOracle::unlimited).toList());
        return all.get(all.size() - 1);
    }

    private static Call unlimited(byte[] call) {
        return new Call(call, CallLimits.STEPS_FOR_REFERENCE, CallLimits.BYTES_FOR_REFERENCE);
    }

    @Override
    public boolean answersAnything() {
        return true;
    }

    @Override
    public Optional<List<CaseScript>> scripts(String claim) {
        return stored == null ? Optional.empty() : stored.scriptsOf(claim);
    }

    @Override
    public List<KnownSlip> slips(String claim, BiFunction<CallEndpoint, CallTarget, Behaviour> observe) {
        return slips.computeIfAbsent(
                claim,
                absent -> exercise.slips().stream()
                        .map(slip -> new KnownSlip(
                                slip.getAnnotation(Slip.class).value(),
                                observe.apply(run(slip), target(exercise, slip.getName()))))
                        .toList());
    }

    @Override
    public <T> List<T> onSlips(String hint, BiFunction<CallEndpoint, CallTarget, T> trial) {
        return exercise.slips().stream()
                .filter(slip -> slip.getAnnotation(Slip.class).value().equals(hint))
                .map(slip -> trial.apply(run(slip), target(exercise, slip.getName())))
                .toList();
    }

    /** All that it has been asked so far. */
    public Recording.Details details() {
        return new Recording.Details(Map.copyOf(replies), Map.copyOf(slips));
    }

    /** An endpoint of its own for one of the pack's solutions. */
    public CallEndpoint run(Class<?> solution) {
        return new LocalEndpoint(code.computeIfAbsent(
                solution, type -> instrumenter.instrument(ClassFiles.closure(List.of(type)), false)));
    }
}
