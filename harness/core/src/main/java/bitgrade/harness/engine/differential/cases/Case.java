package bitgrade.harness.engine.differential.cases;

import bitgrade.authoring.Cases;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * One input of a claim, and where it came from.
 *
 * @param choices what a random input was made from
 */
public record Case<I>(I input, Cases.Group<I> group, List<Long> choices, CaseKind kind) {
    private static final long FIXED_SEED = 1;
    private static final int FEWEST_FRESH = 4;

    /** One that is made on the way to a smaller failure. */
    public Case(I input, Cases.Group<I> group) {
        this(input, group, List.of(), group instanceof Cases.Large ? CaseKind.LARGE : CaseKind.EDGE);
    }

    /** The cases of a claim; the key tells it from every other claim, so that each has its own random inputs. */
    public static <I> List<Case<I>> allOf(Cases<I> cases, long seed, String key) {
        List<Case<I>> all = new ArrayList<>();
        for (Cases.Group<I> group : cases.groups()) {
            if (group instanceof Cases.Listed<I> listed) {
                CaseKind kind = kindOf(listed, cases);
                listed.inputs().get().forEach(input -> all.add(new Case<>(input, group, List.of(), kind)));
            } else if (group instanceof Cases.Large<I> large) {
                all.add(new Case<>(large.family().apply(large.size()), group));
            } else if (group instanceof Cases.Drawn<I> drawn) {
                long place = key.hashCode() + (long) all.size();
                all.addAll(draw(drawn, (drawn.count() + 1) / 2, mix(FIXED_SEED) + place, CaseKind.TYPICAL));
                all.addAll(draw(drawn, drawn.count(), mix(FIXED_SEED + 1) + place, CaseKind.EDGE));
                all.addAll(
                        draw(drawn, Math.max(FEWEST_FRESH, drawn.count() / 5), mix(mix(seed) + place), CaseKind.FRESH));
            }
        }
        return all;
    }

    /** The parts that some cases fall into. No input is made. */
    public static <I> Set<Part> partsOf(Cases<I> cases) {
        Set<Part> parts = EnumSet.noneOf(Part.class);
        for (Cases.Group<I> group : filled(cases)) {
            if (group instanceof Cases.Listed<I> listed) {
                parts.add(kindOf(listed, cases).part());
            } else {
                parts.addAll(group instanceof Cases.Large ? List.of(Part.LARGE) : List.of(Part.TYPICAL, Part.EDGES));
            }
        }
        return parts;
    }

    /** More inputs of a generator, edges among them, that are the same in every run. */
    public static <I> Case<I> another(Cases.Drawn<I> drawn, int number, double scale) {
        ChoiceLog tape = ChoiceLog.random(mix(number), scale);
        return new Case<>(drawn.gen().draw(tape), drawn, tape.made(), CaseKind.EDGE);
    }

    public Case<I> as(CaseKind other) {
        return new Case<>(input, group, choices, other);
    }

    /** Whether no smaller input exists than those of this case's group. */
    public boolean isAmongSmallest() {
        return group instanceof Cases.Listed<I> listed && listed.exhaustive();
    }

    /** Without a generator, the first list stands for the typical inputs. */
    @SuppressWarnings("ReferenceEquality")
    private static <I> CaseKind kindOf(Cases.Listed<I> listed, Cases<I> cases) {
        List<Cases.Group<I>> groups = filled(cases);
        boolean first =
                groups.stream().filter(Cases.Listed.class::isInstance).limit(1).anyMatch(group -> group == listed);
        return first && groups.stream().noneMatch(Cases.Drawn.class::isInstance) ? CaseKind.TYPICAL : CaseKind.EDGE;
    }

    /** The first group holds the examples, which may be none. */
    private static <I> List<Cases.Group<I>> filled(Cases<I> cases) {
        List<Cases.Group<I>> groups = cases.groups();
        return groups.get(0) instanceof Cases.Listed<I> examples
                        && examples.inputs().get().isEmpty()
                ? groups.subList(1, groups.size())
                : groups;
    }

    private static <I> List<Case<I>> draw(Cases.Drawn<I> drawn, int count, long seed, CaseKind kind) {
        List<Case<I>> cases = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            long own = mix(mix(seed) + i);
            ChoiceLog tape = kind == CaseKind.EDGE
                    ? ChoiceLog.random(own, (double) i / count)
                    : ChoiceLog.typical(own, (double) i / count);
            cases.add(new Case<>(drawn.gen().draw(tape), drawn, tape.made(), kind));
        }
        return cases;
    }

    /** Spreads the bits, as {@link java.util.Random} starts alike from seeds that are close. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 31)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }
}
