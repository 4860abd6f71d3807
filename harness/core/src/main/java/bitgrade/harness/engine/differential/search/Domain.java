package bitgrade.harness.engine.differential.search;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.BitSet;

/** What a search has learnt about the calls that may be asked of a student. Operations go by their places in a list. */
final class Domain {
    static final long FIRST_BUDGET = 200_000;

    /** Operations whose reference hardly ever does without overflow, so that it must be meant. */
    final BitSet wrapping = new BitSet();

    /** Operations whose answers are left to chance. */
    final BitSet random = new BitSet();

    /** The steps after which the reference is taken to have run away. */
    long budget = FIRST_BUDGET;

    void write(WireOutput out) {
        out.bytes(wrapping.toByteArray()).bytes(random.toByteArray()).number(budget);
    }

    static Domain read(WireInput in) {
        Domain domain = new Domain();
        domain.wrapping.or(BitSet.valueOf(in.bytes()));
        domain.random.or(BitSet.valueOf(in.bytes()));
        domain.budget = in.number();
        return domain;
    }
}
