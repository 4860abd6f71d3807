package bitgrade.harness.engine.differential.search;

import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.exercise.Members;
import bitgrade.harness.engine.differential.search.play.Play;
import bitgrade.harness.engine.differential.search.play.Player;
import bitgrade.harness.engine.differential.search.play.Step;
import bitgrade.harness.engine.differential.search.sequences.SearchSpace;
import bitgrade.harness.engine.differential.search.sequences.SequenceGenerator;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.harness.engine.differential.search.values.Theme;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.worker.wire.CallOutcome;
import bitgrade.worker.wire.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for one valid call with its texts and sequences made long, to show what goes wrong only beyond some size. */
record LargeInputSearch(SearchSpace space, Player player, SequenceGenerator generator, Corpus corpus, Dice dice) {
    private static final int LARGE = 300;
    private static final int TRIES_FOR_LARGE = 6;

    void run(Operation target) {
        List<Step> valid = space.validCalls(target);
        for (int tries = 0; tries < TRIES_FOR_LARGE && !valid.isEmpty() && !Members.isMain(target); tries++) {
            Map<Integer, @Nullable Object> given = new TreeMap<>();
            Step model = dice.pick(valid);
            for (int index = 0; index < model.arguments().size(); index++) {
                int at = index;
                Object large = enlarged(
                        model.arguments().get(at),
                        () -> (dice.percent(50) ? model : dice.pick(valid))
                                .arguments()
                                .get(at));
                if (large != null) {
                    given.put(index, tries % 2 == 1 ? Theme.sorted(large) : large);
                }
            }
            Play play = player.play(given.isEmpty() ? List.of() : generator.with(target, given));
            if (IntStream.range(0, play.steps().size())
                    .anyMatch(i -> play.steps().get(i).operation().equals(target)
                            && play.replies().get(i).outcome() == CallOutcome.RETURNED)) {
                corpus.require(play);
                return;
            }
        }
    }

    private @Nullable Object enlarged(@Nullable Object sample, Supplier<@Nullable Object> others) {
        if (!(sample instanceof String || (sample != null && ValueTrees.isSequence(sample)))
                || ValueTrees.slotsIn(sample).findAny().isPresent()) {
            return null;
        }
        List<@Nullable Object> parts = new ArrayList<>();
        for (int left = LARGE; left > 0 && parts.size() < LARGE; left--) {
            Object other = others.get();
            parts.addAll(
                    other == null
                            ? List.of()
                            : Values.parts(
                                    other instanceof String text
                                            ? text.codePoints().toArray()
                                            : other));
        }
        List<@Nullable Object> cut = parts.subList(0, Math.min(LARGE, parts.size()));
        return sample instanceof String
                ? cut.stream()
                        .map(point -> Character.toString((Integer) Objects.requireNonNull(point)))
                        .collect(Collectors.joining())
                : ValueTrees.rebuilt(sample, cut);
    }
}
