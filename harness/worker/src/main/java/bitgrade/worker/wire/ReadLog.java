package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.ArrayList;
import java.util.List;

/** The reads of one watched argument during one call. */
public final class ReadLog {
    private static final int INDEXES_KEPT = 200;

    private final List<Integer> firstIndexes = new ArrayList<>();
    private long count;
    private long stepsBack;
    private int last;

    public void note(int index) {
        if (count++ < INDEXES_KEPT) {
            firstIndexes.add(index);
        }
        stepsBack += index < last ? 1 : 0;
        last = index;
    }

    public long count() {
        return count;
    }

    public long stepsBack() {
        return stepsBack;
    }

    public List<Integer> firstIndexes() {
        return firstIndexes;
    }

    public void write(WireOutput out) {
        out.number(count).number(stepsBack).number(firstIndexes.size());
        for (int index : firstIndexes) {
            out.number(index);
        }
    }

    public static ReadLog read(WireInput in) {
        ReadLog log = new ReadLog();
        log.count = in.number();
        log.stepsBack = in.number();
        for (int left = in.between(0, INDEXES_KEPT); left > 0; left--) {
            log.firstIndexes.add(in.between(0, Integer.MAX_VALUE));
        }
        return log;
    }
}
