package bitgrade.exercises.searching;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Choices;
import bitgrade.authoring.Gen;
import java.util.List;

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
            new Search("Aa", "BBAa"));

    private Searches() {}

    public static Cases<Search> examples() {
        return Cases.<Search>of().edges(() -> EXAMPLES);
    }

    public static Cases<Search> cases() {
        return Cases.<Search>of()
                .smallest(Searches::smallest)
                .edges(() -> EDGES)
                .random(70, Searches::draw)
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
