package bitgrade.worker.runtime.observe;

import bitgrade.worker.wire.Observation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one call line by line. What repeats, lies too deep or comes too late is folded into one step. */
final class Tracer {
    private static final int MOST_STEPS = 150;
    private static final int VISITS_SHOWN = 3;
    private static final int DEPTH_SHOWN = 8;
    private static final int DEPTH_FOLLOWED = 200;
    private static final int MOST_NAMES = 24;

    private final List<Step> steps = new ArrayList<>();
    private final Deque<Activation> stack = new ArrayDeque<>();
    private final Map<String, Observation.FieldRead> fields = new LinkedHashMap<>();
    private final Set<String> written = new HashSet<>();
    private int unfollowed;
    private @Nullable Step fold;
    private @Nullable Activation ending;
    private boolean unwinding;

    private static final class Step {
        final int line;
        final int depth;
        final Map<String, String> variables = new LinkedHashMap<>();
        int folded;

        Step(int line, int depth) {
            this.line = line;
            this.depth = depth;
        }
    }

    /** One run of a method. */
    private static final class Activation {
        final int depth;
        final boolean hidden;
        final Map<Integer, Integer> visits = new HashMap<>();
        final Map<String, @Nullable Object> values = new LinkedHashMap<>();
        final Map<String, String> shown = new HashMap<>();
        int line = -1;
        boolean folding;

        @Nullable
        Step last;

        Activation(int depth, boolean hidden) {
            this.depth = depth;
            this.hidden = hidden;
        }
    }

    void enter() {
        Activation caller = stack.peek();
        if (caller == null && steps.size() > MOST_STEPS / 2) {
            // A test calls the solution many times, and fails after the last.
            steps.clear();
            fold = null;
        }
        if (stack.size() == DEPTH_FOLLOWED) {
            unfollowed++;
        } else {
            boolean again = caller != null && caller.visits.merge(-1 - caller.line, 1, Integer::sum) > 2 * VISITS_SHOWN;
            stack.push(new Activation(
                    stack.size(), caller != null && (caller.folding || again || stack.size() >= DEPTH_SHOWN)));
        }
    }

    void variable(String name, @Nullable Object value) {
        Activation top = top();
        if (top != null && (top.values.size() < MOST_NAMES || top.values.containsKey(name))) {
            top.values.put(name, value);
        }
    }

    void line(int line) {
        unwinding = false;
        Activation top = top();
        boolean folds = top == null || top.hidden || isFull() || top.visits.merge(line, 1, Integer::sum) > VISITS_SHOWN;
        if (top != null && !top.hidden && (!folds || fold == null)) {
            showChanges(top);
        }
        if (top != null && !folds) {
            boolean first = top.last == null;
            if (line != top.line || fold != null || !isLatest(top)) {
                add(top, line);
            }
            if (first) {
                showChanges(top);
            }
        } else if (fold != null) {
            fold.folded++;
        } else if (top != null && steps.size() <= MOST_STEPS) {
            Step step = add(top, line);
            step.folded = 1;
            fold = step;
        }
        if (top != null) {
            top.line = line;
            top.folding = folds;
        }
    }

    void leave(boolean byException) {
        if (unfollowed > 0) {
            unfollowed--;
        } else if (!stack.isEmpty()) {
            Activation left = stack.pop();
            if (!left.hidden && !unwinding && !isFull()) {
                showChanges(left);
            }
            ending = unwinding ? ending : left;
            unwinding = byException;
        }
    }

    void fieldRead(String name, int line) {
        Activation top = top();
        if (top != null && fields.size() < MOST_NAMES && !written.contains(name) && !fields.containsKey(name)) {
            fields.put(name, new Observation.FieldRead(line, name, ValueText.of(top.values.get(name))));
        }
    }

    void fieldWritten(String name) {
        if (written.size() < MOST_NAMES) {
            written.add(name);
        }
    }

    List<Observation.FieldRead> fields() {
        return List.copyOf(fields.values());
    }

    /** The line at which the call ended is shown even if it was folded. */
    List<Observation.Step> finish() {
        Activation last = stack.isEmpty() ? ending : stack.peek();
        if (last != null && last.folding) {
            add(last, last.line);
            showChanges(last);
        }
        List<Observation.Step> all = new ArrayList<>();
        for (Step step : steps) {
            List<String> variables = new ArrayList<>();
            for (Map.Entry<String, String> variable : step.variables.entrySet()) {
                variables.add(variable.getKey());
                variables.add(variable.getValue());
            }
            all.add(new Observation.Step(step.line, step.depth, step.folded, variables));
        }
        return all;
    }

    private @Nullable Activation top() {
        return unfollowed > 0 ? null : stack.peek();
    }

    private boolean isFull() {
        return steps.size() >= MOST_STEPS;
    }

    private boolean isLatest(Activation activation) {
        return !steps.isEmpty() && steps.get(steps.size() - 1).equals(activation.last);
    }

    private Step add(Activation activation, int line) {
        Step step = new Step(line, activation.depth);
        steps.add(step);
        activation.last = step;
        fold = null;
        return step;
    }

    /** They go on the line that made them, which is shown again if it called other lines first. */
    private void showChanges(Activation activation) {
        if (activation.last == null || (isFull() && !isLatest(activation))) {
            return;
        }
        for (Map.Entry<String, @Nullable Object> variable : activation.values.entrySet()) {
            String text = ValueText.of(variable.getValue());
            if (!text.equals(activation.shown.put(variable.getKey(), text))) {
                Step step = isLatest(activation) ? steps.get(steps.size() - 1) : add(activation, activation.line);
                step.variables.put(variable.getKey(), text);
            }
        }
    }
}
