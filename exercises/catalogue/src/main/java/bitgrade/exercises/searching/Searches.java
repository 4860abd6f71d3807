package bitgrade.exercises.searching;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Gen;
import bitgrade.exercises.inputs.EveryValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs of {@code find}, whatever its algorithm. */
public final class Searches {
    public static final List<Search> EXAMPLES =
            List.of(new Search("toto", "totatotou"), new Search("ou", "totatotou"), new Search("toto", "tot"));

    public static final List<Search> EDGES = List.of(
            new Search("toto", "toto"),
            new Search("aaaa", "aaa"),
            new Search("aab", "aaabaab"),
            new Search("aaab", "aaaaaaaab"),
            new Search("baaa", "aaaaabaaa"),
            new Search("abac", "ababac"),
            new Search("ababc", "abababcab"),
            new Search("aabaaa", "aabaabaaa"),
            new Search("abab", "bbabab"),
            new Search("abaab", "bbaabaab"),
            new Search("aaab", "aacaabaaab"),
            new Search("aaa", "aabaabaa"),
            new Search("abacabad", "abacababacabad"),
            new Search("GCAGAGAG", "GCATCGCAGAGAGTATACAGTACG"),
            new Search("abc", "xbc axc abx cba ABC"),
            new Search("a.c", "abc a.c"),
            new Search(" a ", "  a  "),
            new Search("été", "iti ete été"),
            new Search("ab", "ÿ\200áâab"),
            new Search("ÿ\200", "\177\0ÿÿ\200"),
            new Search("\0a", "a\0\0a"),
            new Search("a\0", "aaa"),
            new Search("Aa", "BBAa"),
            new Search("aaabc", "aaabaabc"));

    private static final List<String> OVERLAPPING =
            List.of("aaabc", "aabaaab", "abababb", "abacabab", "aabaabaaa", "abaababaab");

    private Searches() {}

    /** Each character at both ends of a pattern, real text, and patterns that overlap themselves. */
    public static List<Search> wholeDomain() {
        List<Search> all = new ArrayList<>(EveryValue.each(Searches::amongLookAlikes));
        EveryValue.PROSE.forEach(line -> all.add(new Search(line.substring(1), String.join("", EveryValue.PROSE))));
        OVERLAPPING.stream()
                .flatMap(pattern ->
                        Stream.of(pattern, new StringBuilder(pattern).reverse().toString()))
                .forEach(pattern -> all.addAll(splices(pattern)));
        return all;
    }

    /** The text starts as it would go on if the character were a separator that follows the pattern. */
    private static Search amongLookAlikes(int code) {
        String own = Character.toString(code);
        return new Search(
                own + "a" + own,
                "a" + own
                        + IntStream.of(code ^ 128, code ^ 32, ' ', 0)
                                .filter(other -> other != code)
                                .mapToObj(Character::toString)
                                .map(other -> "b" + other + "a" + own + "b" + own + "a" + other)
                                .collect(Collectors.joining())
                        + "b" + own + "a" + own);
    }

    /** A start of the pattern and then an end of it: a wrong table misses the matches among these, or sees one that is not there. */
    private static List<Search> splices(String pattern) {
        List<Search> searches = new ArrayList<>();
        for (int matched = 2; matched < pattern.length(); matched++) {
            StringBuilder misses = new StringBuilder();
            for (int from = 0; from < matched; from++) {
                String text = pattern.substring(0, matched) + pattern.substring(from);
                if (text.contains(pattern)) {
                    searches.add(new Search(pattern, text));
                } else {
                    misses.append(text).append('-');
                }
            }
            searches.add(new Search(pattern, misses.toString()));
        }
        return searches;
    }

    public static Cases<Search> examples() {
        return Cases.<Search>of().edges(() -> EXAMPLES);
    }

    public static Cases<Search> cases() {
        return Cases.<Search>of()
                .smallest(Searches::smallest)
                .edges(() -> EDGES)
                .edges(Searches::wholeDomain)
                .random(60, Searches::draw)
                .large(300, Searches::longPattern)
                .large(70_000, Searches::longText);
    }

    public static List<Search> smallest() {
        return Patterns.words(0, 3).stream()
                .flatMap(text -> Patterns.words(1, 2).stream().map(pattern -> new Search(pattern, text)))
                .toList();
    }

    /** A text of near misses, and then most often the pattern, since unrelated texts test no shift. */
    public static Search draw(Choices choices) {
        String alphabet = Patterns.alphabet(choices);
        String pattern = Patterns.draw(choices, alphabet);
        Gen<String> piece = c -> switch (c.between(0, 3)) {
            case 0 -> c.string(1, 3, alphabet);
            case 1 -> pattern.substring(0, c.between(0, pattern.length() - 1));
            case 2 -> pattern.substring(c.between(1, pattern.length()));
            default -> Patterns.withOneRedrawn(c, pattern, alphabet);
        };
        String before = String.join("", choices.list(1, 4, piece));
        String match = choices.between(0, 3) == 0 ? "" : pattern;
        return new Search(pattern, before + match + String.join("", choices.list(0, 2, piece)));
    }

    /** The match comes after windows that differ from it only at one end, or only in the middle. */
    public static Search longPattern(int length) {
        String pattern = Patterns.fibonacci(length);
        StringBuilder text = new StringBuilder();
        for (int index : new int[] {0, length / 2, length - 1}) {
            text.append(pattern, 0, index).append('é').append(pattern, index + 1, length);
        }
        return new Search(pattern, text.append(pattern, 0, length / 2) + pattern);
    }

    public static Search longText(int length) {
        return new Search("aiguillée", Patterns.noise(length) + "aiguillée");
    }
}
