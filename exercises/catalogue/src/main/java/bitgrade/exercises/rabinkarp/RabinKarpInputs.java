package bitgrade.exercises.rabinkarp;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.EveryValue;
import bitgrade.exercises.searching.Patterns;
import bitgrade.exercises.searching.Search;
import bitgrade.exercises.searching.Searches;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Strings and searches, each with a base and a modulus. */
final class RabinKarpInputs {
    static final long PRIME = 1_000_000_007;

    private static final long MOST = Integer.MAX_VALUE;

    private static final List<Radix> EXTREMES = List.of(
            new Radix(2, 2),
            new Radix(256, 3),
            new Radix(10, 13),
            new Radix(256, 256),
            new Radix(256, PRIME),
            new Radix(2, MOST),
            new Radix(MOST, 5),
            new Radix(MOST - 1, MOST),
            new Radix(MOST, MOST - 18),
            new Radix(PRIME, MOST));

    /** Pairs whose rolls differ in one argument alone: the hash, what leaves, the top power, r and q. */
    private static final List<Digits> NEIGHBOURS = List.of(
            new Digits("abc", new Radix(10, 1000)), new Digits("adc", new Radix(10, 1000)),
            new Digits("akc", new Radix(10, 1000)), new Digits("bac", new Radix(10, 1000)),
            new Digits("ac", new Radix(10, 1000)), new Digits("a\177c", new Radix(10, 1000)),
            new Digits("a\0bc", new Radix(999, 1000)), new Digits("a\0bc", new Radix(1001, 1000)),
            new Digits("aÿ", new Radix(10, 200)), new Digits("aÿ", new Radix(10, 1000)));

    record Radix(long r, long q) {}

    /** To be rolled, the string is a window and the character after it. */
    record Digits(String s, Radix radix) {}

    record Hashed(Search search, Radix radix) {}

    private RabinKarpInputs() {}

    static Cases<Digits> digits(int minLength) {
        return Cases.<Digits>of()
                .edges(() -> Stream.of("ÿ", "ab", "\0\0", "ÿ\0", "été", "ÿ".repeat(10))
                        .filter(s -> s.length() >= minLength)
                        .flatMap(s -> EXTREMES.stream().map(radix -> new Digits(s, radix)))
                        .toList())
                .edges(() -> NEIGHBOURS)
                .edges(() -> EveryValue.each(value -> new Digits(
                        Character.toString(value) + "a" + Character.toString(255 - value), new Radix(256, PRIME))))
                .random(30, c -> new Digits(c.string(minLength, 12, Patterns.alphabet(c)), radix(c)))
                .large(2_000, n -> new Digits(Patterns.noise(n + 1), new Radix(PRIME, MOST)));
    }

    static Cases<Hashed> searches() {
        return Cases.<Hashed>of()
                .edges(() -> underEachRadixInTurn(Searches.smallest()))
                .edges(() -> underEachRadixInTurn(Searches.EDGES))
                .edges(() -> underEachRadixInTurn(Searches.wholeDomain()))
                .random(50, RabinKarpInputs::search)
                .large(300, n -> new Hashed(Searches.longPattern(n), new Radix(PRIME, MOST)))
                .large(70_000, n -> new Hashed(Searches.longText(n), new Radix(256, 101)));
    }

    static Hashed search(Choices choices) {
        return new Hashed(Searches.draw(choices), radix(choices));
    }

    private static List<Hashed> underEachRadixInTurn(List<Search> searches) {
        return IntStream.range(0, searches.size())
                .mapToObj(i -> new Hashed(searches.get(i), EXTREMES.get(i % EXTREMES.size())))
                .toList();
    }

    private static Radix radix(Choices choices) {
        if (!choices.unusual()) {
            return new Radix(
                    choices.longBetween(2, 300), choices.longBetween(2, choices.pick(List.of(13L, 1000L, 1_000_000L))));
        }
        long r = choices.longBetween(2, choices.flip() ? MOST : 300);
        return new Radix(r, choices.longBetween(2, choices.pick(List.of(7L, 1000L, MOST, MOST))));
    }
}
