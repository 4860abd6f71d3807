package bitgrade.worker.wire;

import bitgrade.worker.codec.WireInput;
import bitgrade.worker.codec.WireOutput;
import java.util.List;

/**
 * How the calls of one exercise are made, and what their replies hold.
 *
 * @param reloads whether each new solution also gets its static fields as new
 * @param printing the void methods whose answer is what they print
 * @param asserts whether assert statements run
 * @param chance the seed of the solution's random numbers
 */
public record CallRules(boolean reloads, Exceptions exceptions, List<String> printing, boolean asserts, long chance) {
    public static final CallRules PLAIN = new CallRules(false, Exceptions.BY_KIND, List.of(), false, 0);

    /** How much of an exception is part of the answer. */
    public enum Exceptions {
        BY_KIND,
        BY_CLASS,
        WITH_MESSAGE
    }

    public CallRules asserting(long otherChance) {
        return new CallRules(
                reloads,
                exceptions == Exceptions.BY_KIND ? Exceptions.BY_CLASS : exceptions,
                printing,
                true,
                otherChance);
    }

    WireOutput write(WireOutput out) {
        return out.flag(reloads)
                .number(exceptions.ordinal())
                .texts(printing)
                .flag(asserts)
                .number(chance);
    }

    static CallRules read(WireInput in) {
        return new CallRules(
                in.flag(),
                Exceptions.values()[in.between(0, Exceptions.values().length - 1)],
                in.texts(),
                in.flag(),
                in.number());
    }
}
