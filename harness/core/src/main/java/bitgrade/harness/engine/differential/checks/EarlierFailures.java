package bitgrade.harness.engine.differential.checks;

import bitgrade.harness.engine.differential.cases.Part;
import bitgrade.harness.engine.differential.execution.CaseFailure;
import bitgrade.harness.engine.differential.recording.Exchange;
import bitgrade.harness.model.result.Cause;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a student's methods have done in the earlier checks of an exercise, where that bears on the later ones. */
final class EarlierFailures {
    private static final int STOPS_BEFORE_SKIPPING = 3;

    private final Set<Method> stopped = new HashSet<>();
    private final Set<Method> changingArguments = new HashSet<>();
    private final Set<Method> answered = new HashSet<>();
    private final Map<Method, Exchange> stuckAt = new HashMap<>();
    private int count;
    private boolean failed;

    void noteFailure() {
        failed = true;
    }

    boolean hasFailed() {
        return failed;
    }

    /** A method that is stopped only at an edge may still earn its other points, unless that was slow. */
    void note(Method method, CaseFailure fault, Part part) {
        if (fault.isStop() && (part == Part.TYPICAL || fault.isBackstop())) {
            stopped.add(method);
            if (fault.cause() == Cause.STEPS
                    || (fault.cause() == Cause.MEMORY && fault.earlier().isEmpty())) {
                stuckAt.put(method, fault.culprit());
            }
            count += fault.isBackstop() ? STOPS_BEFORE_SKIPPING : 1;
        } else if (fault.cause() == Cause.CHANGED_ARGUMENT) {
            changingArguments.add(method);
        }
    }

    void noteAnswerFrom(Method method) {
        answered.add(method);
    }

    boolean hasAnswered(Method method) {
        return answered.contains(method);
    }

    /** The call in which a method ran out of steps or memory, if it has done nothing else so far. */
    Optional<Exchange> stuckAt(Method method) {
        return Optional.ofNullable(stuckAt.get(method)).filter(stop -> !hasAnswered(method));
    }

    /** After a few stops, the methods that were stopped are not called again; the others still earn their points. */
    boolean skips(Method method) {
        return count >= STOPS_BEFORE_SKIPPING && stopped.contains(method);
    }

    /** A method that changes its arguments loses one check for it, and its answers count in the others. */
    boolean hasPaidForChanging(Method method) {
        return changingArguments.contains(method);
    }
}
