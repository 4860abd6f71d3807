package bitgrade.harness.engine.differential.search.sequences;

import bitgrade.authoring.content.Values;
import bitgrade.harness.engine.differential.search.play.Coverage;
import bitgrade.harness.engine.differential.search.values.Dice;
import bitgrade.harness.engine.differential.search.values.Theme;
import bitgrade.harness.engine.differential.search.values.ValueTrees;
import bitgrade.harness.engine.differential.search.values.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Changes one argument a little, toward what the reference mentions or has just compared. */
final class ValueMutator {
    private static final int LONGEST = 320;
    private static final int USUAL_LENGTH = 24;
    private static final BigDecimal USUAL_REACH = BigDecimal.valueOf(1000);
    private static final BigDecimal TWO = BigDecimal.valueOf(2);
    private static final String ODD_CHARACTERS = " aezAZ059.,-_!?'\n";

    private final Dice dice;
    private final Vocabulary vocabulary;

    /** Numbers stay near those that are mentioned, as far ones would test nothing but the width of a student's types. */
    private final BigDecimal reach;

    private List<Coverage.Comparison> comparisons = List.of();

    ValueMutator(Dice dice, Vocabulary vocabulary) {
        this.dice = dice;
        this.vocabulary = vocabulary;
        this.reach = vocabulary.numbers().stream()
                .map(BigDecimal::abs)
                .filter(number -> number.doubleValue() < Integer.MAX_VALUE)
                .map(number -> number.multiply(BigDecimal.TEN))
                .reduce(USUAL_REACH, BigDecimal::max);
    }

    /** The donor is a fresh value of the same type. */
    @Nullable
    Object mutate(@Nullable Object value, @Nullable Object donor, List<Coverage.Comparison> seen) {
        comparisons = seen;
        return mutate(value, donor);
    }

    private @Nullable Object mutate(@Nullable Object value, @Nullable Object donor) {
        if (value == null || (donor != null && dice.percent(10))) {
            return donor;
        }
        if (value instanceof Number number) {
            BigDecimal changed =
                    number(ValueTrees.decimal(number), number instanceof Double || number instanceof Float);
            return changed.abs().compareTo(reach) <= 0 || vocabulary.numbers().contains(changed)
                    ? ValueTrees.like(number, changed)
                    : value;
        }
        if (value instanceof String text) {
            String changed = text(new StringBuilder(text));
            return changed.length() <= Math.max(LONGEST, text.length()) ? changed : text;
        }
        if (value instanceof Character letter) {
            return character(letter, letter.toString());
        }
        if (value instanceof Enum<?> constant) {
            return dice.pick(List.of(constant.getDeclaringClass().getEnumConstants()));
        }
        if (ValueTrees.isLeaf(value)) {
            return value instanceof Boolean flag ? Boolean.valueOf(!flag) : Objects.requireNonNullElse(donor, value);
        }
        return composite(value, donor != null && Values.sameShape(value, donor) ? Values.parts(donor) : List.of());
    }

    private Object composite(Object value, List<@Nullable Object> donors) {
        List<@Nullable Object> parts = new ArrayList<>(Values.parts(value));
        boolean sequence = ValueTrees.isSequence(value);
        if (parts.isEmpty()) {
            return ValueTrees.rebuilt(value, donors);
        }
        int at = dice.below(parts.size());
        Object donor = donors.isEmpty() ? null : sequence ? dice.pick(donors) : donors.get(at);
        switch (sequence ? dice.below(12) : -1) {
            case 0 -> parts.remove(at);
            case 1 -> parts.add(dice.below(parts.size() + 1), parts.get(at));
            case 2 -> parts.add(dice.below(parts.size() + 1), donor != null ? donor : parts.get(at));
            case 3 -> Collections.swap(parts, at, dice.below(parts.size()));
            case 4 -> parts.set(dice.below(parts.size()), parts.get(at));
            case 5 -> parts = Values.parts(Theme.sorted(value));
            case 6 -> parts = Theme.repeated(parts, length(parts.size()));
            default -> {
                Object changed = mutate(parts.get(at), donor);
                parts.set(at, changed != null || !sequence ? changed : parts.get(at));
            }
        }
        return ValueTrees.leaves(parts).size() <= LONGEST ? ValueTrees.rebuilt(value, parts) : value;
    }

    private BigDecimal number(BigDecimal number, boolean real) {
        BigDecimal known = vocabulary.numbers().isEmpty() ? BigDecimal.TEN : dice.pick(vocabulary.numbers());
        BigDecimal nudge = BigDecimal.valueOf(dice.between(-1, 1));
        return switch (dice.below(10)) {
            case 0, 1 -> number.add(BigDecimal.valueOf(dice.between(-4, 4) * (real && dice.percent(50) ? 0.125 : 1)));
            case 2 -> dice.percent(50) ? number.negate() : number.divideToIntegralValue(TWO);
            case 3 -> known.add(nudge);
            case 4 -> known.multiply(BigDecimal.valueOf(dice.between(2, 9))).add(dice.percent(50) ? nudge : number);
            case 5 -> dice.percent(50) ? number.multiply(TWO) : number.add(known);
            case 6 ->
                BigDecimal.valueOf(dice.below(
                        Math.max(2, (int) Math.min(reach.doubleValue(), Integer.MAX_VALUE) >> dice.below(12))));
            default -> number.add(gap(number.doubleValue())).add(nudge);
        };
    }

    /** What one side of a comparison lacked, best of one in which this very number stood. */
    private BigDecimal gap(double number) {
        List<Coverage.Comparison> own = comparisons.stream()
                .filter(each -> each.left() == number || each.right() == number)
                .toList();
        if (comparisons.isEmpty()) {
            return BigDecimal.ONE;
        }
        Coverage.Comparison chosen = dice.pick(own.isEmpty() || dice.percent(30) ? comparisons : own);
        boolean onTheLeft = chosen.left() == number || (chosen.right() != number && dice.percent(50));
        return BigDecimal.valueOf(onTheLeft ? chosen.right() - chosen.left() : chosen.left() - chosen.right());
    }

    private int length(int now) {
        int wanted = number(BigDecimal.valueOf(now), false).intValue();
        boolean known =
                vocabulary.constants().stream().anyMatch(constant -> Math.abs(constant.doubleValue() - wanted) <= 1);
        return wanted >= 0 && wanted <= (known ? LONGEST : USUAL_LENGTH) ? wanted : now + 1;
    }

    private char character(char letter, String around) {
        return switch (dice.below(6)) {
            case 0 -> printable(letter + dice.between(-1, 1), letter);
            case 1 -> printable(letter + gap(letter).intValue() + (dice.percent(50) ? 0 : dice.between(-1, 1)), letter);
            case 2 -> dice.pick(ODD_CHARACTERS);
            case 3 -> Character.isDigit(letter) ? (char) ('0' + dice.below(10)) : dice.pick(around);
            case 4 -> dice.pick(around);
            default -> dice.pick(dice.percent(50) ? vocabulary.alphabets().get(0) : dice.pick(vocabulary.alphabets()));
        };
    }

    private static char printable(int code, char otherwise) {
        return (code >= ' ' && code <= '~') || code == '\n' ? (char) code : otherwise;
    }

    private String text(StringBuilder text) {
        String word = vocabulary.words().isEmpty() ? " " : dice.pick(vocabulary.words());
        if (text.isEmpty()) {
            return word;
        }
        int at = dice.below(text.length());
        String all = text.toString();
        List<MatchResult> tokens = Pattern.compile("\\d+|\\p{L}+|[^\\s\\d\\p{L}]")
                .matcher(all)
                .results()
                .toList();
        MatchResult token = tokens.isEmpty() ? null : dice.pick(tokens);
        switch (dice.below(token == null ? 9 : 13)) {
            case 0 -> text.deleteCharAt(at);
            case 1 -> text.insert(dice.below(text.length() + 1), character(text.charAt(at), all));
            case 2 -> text.insert(dice.pick(List.of(0, at, text.length())), word);
            case 3 -> text.append(' ').append(dice.percent(50) ? word : all.substring(at));
            case 4 -> text.replace(0, all.length(), StringUtils.rightPad("", length(all.length()), all));
            case 5 ->
                text.replace(
                        0,
                        all.length(),
                        dice.pick(List.of(
                                all.toUpperCase(Locale.ROOT),
                                all.toLowerCase(Locale.ROOT),
                                all.substring(at),
                                all.substring(0, at),
                                all + StringUtils.reverse(all))));
            case 6, 7, 8 -> text.setCharAt(at, character(text.charAt(at), all));
            default ->
                replace(
                        text,
                        Objects.requireNonNull(token),
                        dice.percent(60) ? word : dice.pick(tokens).group());
        }
        return text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)
                ? all
                : text.toString();
    }

    private void replace(StringBuilder text, MatchResult token, String word) {
        boolean numeric = token.group().matches("[0-9]{1,9}") && dice.percent(70);
        text.replace(
                token.start(),
                token.end(),
                numeric
                        ? number(new BigDecimal(token.group()), false)
                                .toBigInteger()
                                .toString()
                        : dice.pick(List.of(word, word, "", token.group() + " " + word)));
    }
}
