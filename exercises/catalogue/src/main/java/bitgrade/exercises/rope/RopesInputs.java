package bitgrade.exercises.rope;

import bitgrade.api.Ropes;
import bitgrade.api.Ropes.Rope;
import bitgrade.authoring.Calls;
import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.EveryValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The inputs of {@link RopesChecks}. */
final class RopesInputs {
    record Place(Pieces pieces, int index) {}

    record Range(Pieces pieces, int from, int to) {}

    /** Drawn numbers up to this one become indexes inside a rope, and the next two fall off its ends. */
    private static final int LAST_INSIDE = 97;

    /** Two pieces make the same tree in any solution, so a slip shows here in the same way. */
    private static final List<Pieces> PAIRS = List.of(
            Pieces.of("a", "b"),
            Pieces.of("ab", "c"),
            Pieces.of("a", "bc"),
            Pieces.of("ab", "cd"),
            Pieces.of("abc", "def"));

    private static final List<Pieces> SHORT = List.of(
            Pieces.of(""),
            Pieces.of("a"),
            Pieces.of("", ""),
            Pieces.of("a", ""),
            Pieces.of("", "a"),
            Pieces.of("a", "b"));

    private RopesInputs() {}

    static Cases<Pieces> joins() {
        return Cases.<Pieces>of()
                .smallest(() -> SHORT)
                .edges(() -> List.of(
                        Pieces.of(EveryValue.PROSE.get(1), "\0\ud83d", "\ude00\uffff"),
                        Pieces.of(EveryValue.pieces(Character::toString).toArray(String[]::new))))
                .random(15, Pieces::any);
    }

    static Cases<Place> placesInPairs() {
        return Cases.<Place>of()
                .smallest(() -> PAIRS.stream()
                        .flatMap(pair -> IntStream.range(0, pair.length()).mapToObj(index -> new Place(pair, index)))
                        .toList());
    }

    static Cases<Range> rangesInPairs() {
        return Cases.<Range>of()
                .smallest(() -> ranges(List.of(PAIRS.get(0), PAIRS.get(3)), 0).stream()
                        .filter(range -> range.from() <= range.to())
                        .toList());
    }

    static Range anyRange(Choices choices) {
        Pieces pieces = Pieces.any(choices);
        int one = choices.between(0, pieces.length());
        int other = choices.between(0, pieces.length());
        return new Range(pieces, Math.min(one, other), Math.max(one, other));
    }

    static Cases<Place> placesAroundTheEnds() {
        return Cases.<Place>of()
                .smallest(() -> SHORT.stream()
                        .flatMap(pieces -> IntStream.of(0, -1, pieces.length(), pieces.length() + 1)
                                .mapToObj(index -> new Place(pieces, index)))
                        .toList());
    }

    static Cases<Range> rangesAroundTheEnds() {
        return Cases.<Range>of()
                .smallest(() -> ranges(List.of(Pieces.of(""), Pieces.of("a"), Pieces.of("a", "b")), 1))
                .edges(() -> List.of(
                        new Range(PAIRS.get(3), 1, Integer.MIN_VALUE), new Range(PAIRS.get(3), 1, Integer.MAX_VALUE)));
    }

    /** Sequences of calls on ropes, in which a few indexes may lie outside their rope. */
    static Calls<Ropes> calls(boolean straying) {
        return Calls.on(Ropes.class)
                .with(String.class, Pieces::text)
                .with(int.class, c -> c.between(0, straying ? LAST_INSIDE + 2 : LAST_INSIDE))
                .fitting(Rope.class, "charAt", RopesInputs::indexes)
                .fitting(Rope.class, "substring", RopesInputs::indexes);
    }

    private static List<Object> indexes(Rope rope, List<Object> drawn) {
        int length = rope.length();
        return drawn.stream()
                .map(number -> index((Integer) number, length))
                .sorted()
                .map(Object.class::cast)
                .toList();
    }

    private static int index(int drawn, int length) {
        if (drawn <= LAST_INSIDE) {
            return drawn % (length + 1);
        }
        return drawn == LAST_INSIDE + 1 ? -1 : length + 1;
    }

    /** All pairs of indexes up to a margin outside each text, in either order. */
    private static List<Range> ranges(List<Pieces> all, int margin) {
        List<Range> ranges = new ArrayList<>();
        for (Pieces pieces : all) {
            for (int from = -margin; from <= pieces.length() + margin; from++) {
                for (int to = -margin; to <= pieces.length() + margin; to++) {
                    ranges.add(new Range(pieces, from, to));
                }
            }
        }
        return ranges;
    }
}
