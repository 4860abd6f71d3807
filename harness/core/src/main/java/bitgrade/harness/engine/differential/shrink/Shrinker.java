package bitgrade.harness.engine.differential.shrink;

import bitgrade.authoring.Gen;
import bitgrade.harness.engine.differential.cases.ChoiceLog;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Finds a simpler failing input by making its recorded choices fewer and lower, so it only ever tries valid inputs. */
public final class Shrinker<I> {
    private static final int LOWEST_TRIED_FIRST = 3;
    private static final int LONGEST_CUT = 4;

    private final Gen<? extends I> gen;
    private final Predicate<I> fails;
    private final BooleanSupplier mayGoOn;
    private final Set<List<Long>> tried = new HashSet<>();
    private ChoiceLog best;

    private Shrinker(Gen<? extends I> gen, List<Long> choices, Predicate<I> fails, BooleanSupplier mayGoOn) {
        this.gen = gen;
        this.fails = fails;
        this.mayGoOn = mayGoOn;
        this.best = ChoiceLog.replaying(choices);
    }

    /** The simplest failing input found; {@code fails} holds for each input that it accepts, the last being this one. */
    public static <I> I shrink(Gen<? extends I> gen, List<Long> choices, Predicate<I> fails, BooleanSupplier mayGoOn) {
        return new Shrinker<I>(gen, choices, fails, mayGoOn).run();
    }

    private I run() {
        gen.draw(best);
        List<Long> before = List.of();
        while (!best.made().equals(before) && mayGoOn.getAsBoolean()) {
            before = best.made();
            dropElements();
            for (int i = 0; i < best.made().size(); i++) {
                lower(i);
            }
            cutChoices();
        }
        return gen.draw(ChoiceLog.replaying(best.made()));
    }

    private void dropElements() {
        for (int i = best.elements().size() - 1;
                i >= 0;
                i = Math.min(i, best.elements().size()) - 1) {
            ChoiceLog.Element element = best.elements().get(i);
            cut(element.start(), element.end(), element.length());
        }
    }

    /** For sizes that a generator spends by itself, outside any list. */
    private void cutChoices() {
        for (int length = 1; length <= LONGEST_CUT; length++) {
            for (int end = best.made().size();
                    end - length > 0;
                    end = Math.min(end - 1, best.made().size())) {
                if (!cut(end - length, end, 0)) {
                    cut(end - length, end, -1);
                }
            }
        }
    }

    /** Removes a stretch of choices and, if {@code counter} is an index, lowers the choice there by one. */
    private boolean cut(int start, int end, int counter) {
        List<Long> choices = new ArrayList<>(best.made());
        if (counter >= 0) {
            if (choices.get(counter) == 0) {
                return false;
            }
            choices.set(counter, choices.get(counter) - 1);
        }
        choices.subList(start, end).clear();
        return accept(choices);
    }

    private void lower(int index) {
        long passing = -1;
        while (index < best.made().size() && best.made().get(index) - passing > 1 && mayGoOn.getAsBoolean()) {
            long failing = best.made().get(index);
            // Doubling first finds a small value in few tries, however wide the range.
            long candidate = passing + 1 < LOWEST_TRIED_FIRST
                    ? passing + 1
                    : passing < failing / 16 ? passing * 8 : passing + (failing - passing) / 2;
            List<Long> choices = new ArrayList<>(best.made());
            choices.set(index, candidate);
            if (!accept(choices)) {
                passing = candidate;
            }
        }
    }

    private boolean accept(List<Long> choices) {
        if (!mayGoOn.getAsBoolean()) {
            return false;
        }
        ChoiceLog tape = ChoiceLog.replaying(choices);
        I input = gen.draw(tape);
        if (isSimpler(tape.made(), best.made()) && tried.add(tape.made()) && fails.test(input)) {
            best = tape;
            return true;
        }
        return false;
    }

    private static boolean isSimpler(List<Long> first, List<Long> second) {
        if (first.size() != second.size()) {
            return first.size() < second.size();
        }
        for (int i = 0; i < first.size(); i++) {
            if (!first.get(i).equals(second.get(i))) {
                return first.get(i) < second.get(i);
            }
        }
        return false;
    }
}
