package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;

/**
 * What a call says beside its method and its arguments.
 *
 * @param receiver the slot of the object that is called, or {@link #SOLUTION} or {@link #NEW_SOLUTION}
 * @param resultSlot where a returned object is kept, or 0
 * @param watched one bit for each argument whose reads are to be recorded
 */
public record CallHeader(int receiver, int resultSlot, int watched) {
    public static final int SOLUTION = 0;

    /** The solution, made anew: each case of an exercise whose solution keeps state begins so. */
    public static final int NEW_SOLUTION = -1;

    void write(WireOutput out) {
        out.number(receiver).number(resultSlot).number(watched);
    }

    static CallHeader read(WireInput in) {
        return new CallHeader(
                in.between(NEW_SOLUTION, Integer.MAX_VALUE),
                in.between(0, Integer.MAX_VALUE),
                in.between(0, Integer.MAX_VALUE));
    }

    public boolean watches(int argument) {
        return argument < Integer.SIZE && (watched >> argument & 1) != 0;
    }
}
