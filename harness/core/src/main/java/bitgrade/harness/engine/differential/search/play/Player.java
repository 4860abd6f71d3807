package bitgrade.harness.engine.differential.search.play;

import bitgrade.authoring.Exercise;
import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.exercise.ExerciseTexts;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.exercise.Traits;
import bitgrade.harness.engine.differential.oracle.CallLimits;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.harness.support.classfile.BinaryNames;
import bitgrade.worker.codec.WireException;
import bitgrade.worker.wire.Call;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.CallTarget;
import bitgrade.worker.wire.Operation;
import bitgrade.worker.wire.Operations;
import bitgrade.worker.wire.Reply;
import bitgrade.worker.wire.ThrownException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Plays sequences on the reference, and leaves out each call that is not to be asked of a student. */
public final class Player {
    public static final int ANSWER_LIMIT = 64 << 10;
    private static final int RESTARTS = 4;
    private static final int EFFORT_OF_A_CALL = 400;
    private static final int COST_OF_A_STOP = 5;
    private static final int ANSWER_SHAPES = 256;
    private static final int TEXT_SHAPES = 6;

    /** Why a call was left out. */
    public enum Rejection {
        /** The reference asserts otherwise, or throws by accident, or its answer is left to chance or is no number. */
        INVALID,
        OVERFLOW,
        RUNAWAY
    }

    /** Is told of each call that is left out, with the valid ones before it. */
    public interface Listener {
        void rejected(Operation operation, Rejection why, List<byte[]> calls);
    }

    private final Exercise exercise;
    private final Operations operations;
    private final ProbedReference reference;
    private final Domain domain;
    private final CallTarget target;
    private final String statement;
    private Listener listener = (operation, why, calls) -> {};
    private long effort;
    private int halvings;

    public Player(Exercise exercise, Operations operations, ProbedReference reference, Domain domain) {
        this.exercise = exercise;
        this.operations = operations;
        this.reference = reference;
        this.domain = domain;
        this.target = target(exercise, 0);
        this.statement = ExerciseTexts.statement(exercise, Locale.ROOT).markdown();
    }

    public static CallTarget target(Exercise exercise, long chance) {
        return new CallTarget(
                exercise.api().getName(),
                exercise.reference().getName(),
                List.of(),
                Traits.of(exercise).rules().asserting(chance));
    }

    public void listen(Listener next) {
        listener = next;
    }

    /** Until further notice, a call gets a budget that is halved so many times. */
    public void economise(int times) {
        halvings = times;
    }

    /** All the work so far, in steps. */
    public long effort() {
        return effort;
    }

    public Play play(List<Step> steps) {
        List<Step> left = new ArrayList<>(steps);
        for (int restarts = 0; ; restarts++) {
            Attempt attempt = new Attempt();
            int rejected = attempt.upToRejection(left);
            if (rejected >= left.size() - 1 || restarts == RESTARTS) {
                return new Play(
                        attempt.steps,
                        attempt.calls,
                        attempt.replies,
                        attempt.features,
                        reference.coverage().takeComparisons());
            }
            // The call may have left the solution half changed.
            left.remove(rejected);
        }
    }

    private final class Attempt {
        private final List<Step> steps = new ArrayList<>();
        private final List<byte[]> calls = new ArrayList<>();
        private final List<Reply> replies = new ArrayList<>();
        private final Map<Operation, BitSet> features = new LinkedHashMap<>();
        private final Map<Integer, Integer> slots = new HashMap<>();
        private final List<@Nullable Class<?>> types = new ArrayList<>(List.of(exercise.api()));

        /** The index of the first call that is left out, or else the number of calls. */
        int upToRejection(List<Step> wanted) {
            reference.run(target, List.of());
            for (int i = 0; i < wanted.size(); i++) {
                Step given = wanted.get(i);
                boolean handles = given.operation().involvesHandles();
                if (domain.random.get(operations.all().indexOf(given.operation()))
                        || (handles && !given.slots().allMatch(slots::containsKey))) {
                    continue;
                }
                Step step = handles ? given.renumbered(slot -> slots.getOrDefault(slot, 0), types.size()) : given;
                if (step.receiver() > 0 && !step.operation().owner().isAssignableFrom(types.get(step.receiver()))) {
                    continue;
                }
                if (!make(step, given.result())) {
                    return i;
                }
            }
            return wanted.size();
        }

        private boolean make(Step step, int givenResult) {
            Operation operation = step.operation();
            byte[] call = step.bytes(calls.isEmpty() && exercise.keepsState());
            Reply reply = ask(call);
            Object answer = reply.outcome() == CallOutcome.RETURNED ? answerOf(operation, reply) : null;
            Rejection rejection = rejectionOf(operation, reply, answer);
            if (rejection != null) {
                listener.rejected(
                        operation,
                        rejection,
                        Stream.concat(calls.stream(), Stream.of(call)).toList());
                return false;
            }
            for (int place = 0;
                    operation.givesObjects()
                            && place < ValueTrees.slotsIn(answer).count();
                    place++) {
                slots.put(givenResult + place, types.size());
                types.add(step.resultType());
            }
            BitSet seen = features.computeIfAbsent(operation, first -> new BitSet());
            seen.or(reference.coverage().features());
            int shape = reply.outcome() == CallOutcome.THREW
                    ? ThrownException.in(reply).classes().hashCode()
                    : Members.isHashCode(operation) ? 0 : shapeOf(answer);
            seen.set(reference.featureCount() + Math.floorMod(shape, ANSWER_SHAPES));
            steps.add(step);
            calls.add(call);
            replies.add(reply);
            return true;
        }

        private Reply ask(byte[] call) {
            Reply reply = reference.more(new Call(call, domain.budget >> halvings, ANSWER_LIMIT));
            if (!reply.outcome().letsBatchGoOn()
                    && reply.frames().stream().anyMatch(frame -> frame.method().endsWith("<clinit>"))) {
                reference.reload();
                List<Reply> again = reference.run(
                        target,
                        Stream.concat(calls.stream(), Stream.of(call))
                                .map(each -> new Call(each, CallLimits.STEPS_FOR_REFERENCE, ANSWER_LIMIT))
                                .toList());
                reply = again.get(again.size() - 1);
            }
            effort += EFFORT_OF_A_CALL
                    + call.length
                    + reply.answer().length
                    + reply.steps() * (reply.outcome().letsBatchGoOn() ? 1 : COST_OF_A_STOP);
            return reply;
        }
    }

    /** The rejection itself for an answer that the judge could not read. */
    private static @Nullable Object answerOf(Operation operation, Reply reply) {
        try {
            return operation.readAnswer(reply.answer()).value();
        } catch (WireException unreadable) {
            return Rejection.INVALID;
        }
    }

    private @Nullable Rejection rejectionOf(Operation operation, Reply reply, @Nullable Object answer) {
        if (reply.outcome() == CallOutcome.OUT_OF_STEPS
                || reply.outcome() == CallOutcome.TOO_DEEP
                || reply.outcome() == CallOutcome.OUT_OF_MEMORY) {
            return halvings == 0 ? Rejection.RUNAWAY : Rejection.INVALID;
        }
        boolean noNumber = (answer instanceof Double || answer instanceof Float)
                && !Double.isFinite(((Number) answer).doubleValue())
                && !statement.contains("NaN")
                && !StringUtils.lowerCase(statement, Locale.ROOT).contains("infinit");
        if (!reply.outcome().letsBatchGoOn()
                || answer == Rejection.INVALID
                || noNumber
                || reply.hasUnsendableArguments()
                || (reply.outcome() == CallOutcome.THREW && !isOnPurpose(operation, reply))) {
            return Rejection.INVALID;
        }
        return reference.coverage().hasOverflowed()
                        && !domain.wrapping.get(operations.all().indexOf(operation))
                ? Rejection.OVERFLOW
                : null;
    }

    /** The reference makes the exception itself, or the method or the statement names its class. */
    private boolean isOnPurpose(Operation operation, Reply reply) {
        List<String> classes = ThrownException.in(reply).classes();
        if (!classes.contains(Exception.class.getName()) || Members.isMain(operation)) {
            return false;
        }
        List<String> declared = Stream.of(operation.method().getExceptionTypes())
                .map(ThrownException::nameOf)
                .toList();
        return reference.coverage().made(reply)
                || classes.stream()
                        .filter(name -> !name.matches("java\\.lang\\.(Runtime)?Exception"))
                        .anyMatch(name -> declared.contains(name) || statement.contains(BinaryNames.simple(name)));
    }

    /** Answers of one shape are much alike, and a new shape is worth a case. */
    private static int shapeOf(@Nullable Object answer) {
        if (answer instanceof Number number) {
            double size = Math.abs(number.doubleValue());
            return (number.doubleValue() < 0 ? 32 : 64)
                    + (size < 4 ? (int) size : 4 + Math.min(20, Math.getExponent(size) / 2));
        }
        if (answer instanceof CharSequence text) {
            return 96
                    + TEXT_SHAPES * Math.min(4, Integer.SIZE - Integer.numberOfLeadingZeros(text.length() / 2))
                    + Math.floorMod(text.toString().hashCode(), TEXT_SHAPES);
        }
        if (answer == null || ValueTrees.isLeaf(answer)) {
            return answer instanceof Enum<?> constant
                    ? 128 + constant.ordinal()
                    : answer instanceof Boolean || answer instanceof Character ? answer.hashCode() : 1;
        }
        List<@Nullable Object> parts = Values.parts(answer);
        return 2
                + Integer.SIZE
                - Integer.numberOfLeadingZeros(parts.size())
                + (parts.isEmpty() || answer instanceof Set || answer instanceof Map
                        ? 0
                        : 8 * (shapeOf(parts.get(0)) % 3));
    }
}
