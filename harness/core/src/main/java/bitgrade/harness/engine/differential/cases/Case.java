package bitgrade.harness.engine.differential.cases;

import bitgrade.authoring.Cases;
import java.util.ArrayList;
import java.util.List;

/**
 * One input of a claim, and where it came from.
 *
 * @param choices what a random input was made from
 */
public record Case<I>(I input, Cases.Group<I> group, List<Long> choices) {
    /** The cases of a claim; the key tells it from every other claim, so that each has its own random inputs. */
    public static <I> List<Case<I>> allOf(Cases<I> cases, long seed, String key) {
        List<Case<I>> all = new ArrayList<>();
        for (Cases.Group<I> group : cases.groups()) {
            if (group instanceof Cases.Listed<I> listed) {
                listed.inputs().get().forEach(input -> all.add(new Case<>(input, group, List.of())));
            } else if (group instanceof Cases.Large<I> large) {
                all.add(new Case<>(large.family().apply(large.size()), group, List.of()));
            } else if (group instanceof Cases.Drawn<I> drawn) {
                for (int i = 1; i <= drawn.count(); i++) {
                    ChoiceLog tape = ChoiceLog.random(
                            mix(mix(mix(seed) + key.hashCode()) + all.size()), (double) i / drawn.count());
                    all.add(new Case<>(drawn.gen().draw(tape), group, tape.made()));
                }
            }
        }
        return all;
    }

    public boolean isLarge() {
        return group instanceof Cases.Large;
    }

    /** Whether no smaller input exists than those of this case's group. */
    public boolean isAmongSmallest() {
        return group instanceof Cases.Listed<I> listed && listed.exhaustive();
    }

    /** Spreads the bits, as {@link java.util.Random} starts alike from seeds that are close. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 31)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }
}
