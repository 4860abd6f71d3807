package bitgrade.harness.engine.differential.search.values;

import bitgrade.authoring.content.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the fresh values of one sequence have in common, so that they fit together: an alphabet, a range, a length. */
public final class Theme {
    private static final int SMALL = 5;
    private static final int LONGEST = 16;
    private static final int GENERAL_ALPHABETS = 6;
    private static final List<String> SEPARATORS = List.of("", " ", " ", " ", "\n", ", ");

    private enum Numbers {
        AS_DRAWN,
        SMALL,
        POSITIVE,
        KNOWN
    }

    private enum Texts {
        AS_DRAWN,
        LETTERS,
        WORD,
        WORDS,
        WORDS_OF_LETTERS
    }

    private final Dice dice;
    private final Vocabulary vocabulary;
    private final Numbers numbers;
    private final Texts texts;
    private final String alphabet;
    private final String separator;
    private final boolean sorted;

    /** Of all texts and rows, or 0 if each has its own. */
    private final int length;

    public Theme(Dice dice, Vocabulary vocabulary) {
        this.dice = dice;
        this.vocabulary = vocabulary;
        numbers = dice.pick(List.of(
                Numbers.AS_DRAWN,
                Numbers.AS_DRAWN,
                Numbers.SMALL,
                Numbers.SMALL,
                Numbers.POSITIVE,
                Numbers.POSITIVE,
                Numbers.KNOWN));
        texts = dice.pick(
                List.of(Texts.AS_DRAWN, Texts.LETTERS, Texts.LETTERS, Texts.WORD, Texts.WORDS, Texts.WORDS_OF_LETTERS));
        List<String> alphabets = vocabulary.alphabets();
        alphabet = dice.pick(
                dice.percent(50) ? alphabets.subList(0, Math.min(alphabets.size(), GENERAL_ALPHABETS)) : alphabets);
        separator = dice.pick(SEPARATORS);
        sorted = dice.percent(15);
        length = dice.percent(25) ? dice.between(1, SMALL) : 0;
    }

    public Object apply(Object value) {
        if (value instanceof Number number) {
            return number(number);
        }
        if (value instanceof String text) {
            return text(text);
        }
        if (value instanceof Character) {
            return texts == Texts.AS_DRAWN ? value : dice.pick(alphabet);
        }
        if (ValueTrees.isLeaf(value)) {
            return value;
        }
        List<@Nullable Object> parts = Values.parts(value);
        Object shaped = length > 0 && !parts.isEmpty() && ValueTrees.isSequence(value)
                ? ValueTrees.rebuilt(value, repeated(parts, length))
                : value;
        Object themed = ValueTrees.mapParts(shaped, this::apply);
        return sorted ? sorted(themed) : themed;
    }

    public static List<@Nullable Object> repeated(List<@Nullable Object> parts, int count) {
        List<@Nullable Object> repeated = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            repeated.add(parts.get(i % parts.size()));
        }
        return repeated;
    }

    /** A sequence of numbers or texts in rising order; anything else as it is. */
    public static Object sorted(Object value) {
        List<@Nullable Object> parts = new ArrayList<>(Values.parts(value));
        if (!ValueTrees.isSequence(value)
                || !parts.stream().allMatch(part -> part instanceof Number || part instanceof String)) {
            return value;
        }
        parts.sort(Comparator.<@Nullable Object, BigDecimal>comparing(
                        part -> part instanceof Number number ? ValueTrees.decimal(number) : BigDecimal.ZERO)
                .thenComparing(String::valueOf));
        return ValueTrees.rebuilt(value, parts);
    }

    private Object number(Number drawn) {
        return switch (numbers) {
            case AS_DRAWN -> drawn;
            case SMALL -> ValueTrees.like(drawn, BigDecimal.valueOf(dice.between(dice.percent(50) ? 0 : 1, SMALL)));
            case POSITIVE -> ValueTrees.like(drawn, ValueTrees.decimal(drawn).abs());
            case KNOWN ->
                vocabulary.numbers().isEmpty() || dice.percent(30)
                        ? drawn
                        : ValueTrees.like(drawn, dice.pick(vocabulary.numbers()));
        };
    }

    private String text(String drawn) {
        boolean hasWords = !vocabulary.words().isEmpty();
        return switch (texts) {
            case AS_DRAWN -> drawn;
            case LETTERS -> letters(LONGEST);
            case WORD -> hasWords ? dice.pick(vocabulary.words()) : drawn;
            case WORDS ->
                joined(() -> hasWords && dice.percent(70) ? shortWord() : String.valueOf(dice.below(LONGEST)));
            case WORDS_OF_LETTERS -> joined(() -> letters(SMALL).strip());
        };
    }

    private String shortWord() {
        return Stream.generate(() -> dice.pick(vocabulary.words()))
                .limit(2)
                .min(Comparator.comparingInt(String::length))
                .orElseThrow();
    }

    private String joined(Supplier<String> word) {
        return Stream.generate(word).limit(dice.between(1, SMALL)).collect(Collectors.joining(separator));
    }

    private String letters(int most) {
        StringBuilder text = new StringBuilder();
        for (int left = length > 0 ? length : dice.between(1, most); left > 0; left--) {
            text.append(dice.pick(alphabet));
        }
        return text.toString();
    }
}
