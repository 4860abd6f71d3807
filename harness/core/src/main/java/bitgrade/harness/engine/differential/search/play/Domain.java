package bitgrade.harness.engine.differential.search.play;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.BitSet;

/** What a search has learnt about the calls that may be asked of a student. Operations go by their places in a list. */
public final class Domain {
    public static final long FIRST_BUDGET = 200_000;

    /** Operations whose reference hardly ever does without overflow, so that it must be meant. */
    public final BitSet wrapping = new BitSet();

    /** Operations whose answers are left to chance. */
    public final BitSet random = new BitSet();

    /** The steps after which the reference is taken to have run away. */
    public long budget = FIRST_BUDGET;

    public void write(WireOutput out) {
        out.bytes(wrapping.toByteArray()).bytes(random.toByteArray()).number(budget);
    }

    public static Domain read(WireInput in) {
        Domain domain = new Domain();
        domain.wrapping.or(BitSet.valueOf(in.bytes()));
        domain.random.or(BitSet.valueOf(in.bytes()));
        domain.budget = in.number();
        return domain;
    }
}
