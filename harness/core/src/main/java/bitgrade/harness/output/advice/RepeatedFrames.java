package bitgrade.harness.output.advice;

import bitgrade.harness.model.evidence.Counterexample.Frame;
import java.util.ArrayList;
import java.util.List;

/** Frames that stand on the stack some times in a row. */
public record RepeatedFrames(List<Frame> frames, int times) {
    /** Folds recursion, also that of methods which call each other. */
    static List<RepeatedFrames> fold(List<Frame> stack) {
        List<RepeatedFrames> runs = new ArrayList<>();
        int from = 0;
        while (from < stack.size()) {
            RepeatedFrames run = first(stack.subList(from, stack.size()));
            runs.add(run);
            from += run.frames.size() * run.times;
        }
        return runs;
    }

    private static RepeatedFrames first(List<Frame> stack) {
        for (int period = 1; 2 * period <= stack.size(); period++) {
            List<Frame> cycle = stack.subList(0, period);
            int times = 1;
            while ((times + 1) * period <= stack.size()
                    && stack.subList(times * period, (times + 1) * period).equals(cycle)) {
                times++;
            }
            if (times > 1) {
                return new RepeatedFrames(cycle, times);
            }
        }
        return new RepeatedFrames(stack.subList(0, 1), 1);
    }
}
