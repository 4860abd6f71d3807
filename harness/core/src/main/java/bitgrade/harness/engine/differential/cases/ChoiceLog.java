package bitgrade.harness.engine.differential.cases;

import bitgrade.authoring.Choices;
import bitgrade.authoring.Gen;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Choices that are written down as they are made, each as its distance from the low end of its range. */
public final class ChoiceLog implements Choices {
    private static final int MAX_CHOICES = 1 << 20;
    private static final int ONE_IN_THIS_MANY_IS_AN_END = 8;
    private static final int SMALLEST_TYPICAL_SIZE = 3;

    /** The choices from {@code start} up to {@code end} made one element of the list whose length is at {@code length}. */
    public record Element(int length, int start, int end) {}

    private final @Nullable Random random;
    private final double scale;
    private final boolean typical;
    private final List<Long> replayed;
    private final List<Long> made = new ArrayList<>();
    private final List<Element> elements = new ArrayList<>();

    private ChoiceLog(@Nullable Random random, double scale, boolean typical, List<Long> replayed) {
        this.typical = typical;
        this.random = random;
        this.scale = scale;
        this.replayed = replayed;
    }

    /** New choices; the scale, up to 1, is how much of its range a size may use. */
    public static ChoiceLog random(long seed, double scale) {
        return new ChoiceLog(new Random(seed), scale, false, List.of());
    }

    /** New choices that keep off the ends of wide ranges, the smallest sizes and all that is unusual. */
    static ChoiceLog typical(long seed, double scale) {
        return new ChoiceLog(new Random(seed), scale, true, List.of());
    }

    /** The given choices, each cut down to its range, and then zeros. Any list therefore gives a valid input. */
    public static ChoiceLog replaying(List<Long> choices) {
        return new ChoiceLog(null, 1, false, choices);
    }

    public List<Long> made() {
        return made;
    }

    public List<Element> elements() {
        return elements;
    }

    @Override
    public long longBetween(long min, long max) {
        long span = spanOf(min, max);
        if (random == null) {
            return min + note(replay(span));
        }
        if (span >= ONE_IN_THIS_MANY_IS_AN_END && typical) {
            return min + note(1 + upTo(random, span - 2));
        }
        if (span >= ONE_IN_THIS_MANY_IS_AN_END && random.nextInt(ONE_IN_THIS_MANY_IS_AN_END) == 0) {
            long nearEnd = random.nextInt(3) / 2;
            return min + note(random.nextBoolean() ? nearEnd : span - nearEnd);
        }
        return min + note(upTo(random, span));
    }

    @Override
    public int size(int min, int max) {
        long span = spanOf(min, max);
        long least = typical ? Math.max(0, Math.min(SMALLEST_TYPICAL_SIZE, max / 2) - min) : 0;
        long reach = (long) Math.ceil((span - least) * scale);
        // The larger of two draws, or the last cases would seldom be large.
        return (int) (min
                + note(random == null ? replay(span) : least + Math.max(upTo(random, reach), upTo(random, reach))));
    }

    @Override
    public boolean unusual() {
        return note(random == null ? replay(1) : typical ? 0 : Math.min(1, upTo(random, 2))) == 1;
    }

    @Override
    public <T> List<T> list(int minLength, int maxLength, Gen<T> element) {
        int lengthAt = made.size();
        List<T> list = new ArrayList<>();
        for (int left = size(minLength, maxLength); left > 0; left--) {
            int start = made.size();
            list.add(element.draw(this));
            elements.add(new Element(lengthAt, start, made.size()));
        }
        return list;
    }

    private long replay(long span) {
        return made.size() < replayed.size() ? Math.min(span, replayed.get(made.size())) : 0;
    }

    private long note(long choice) {
        if (made.size() == MAX_CHOICES) {
            throw new IllegalStateException("A generator makes choices without end");
        }
        made.add(choice);
        return choice;
    }

    /** Built on nextLong() alone, whose sequence the JDK specifies. */
    private static long upTo(Random random, long span) {
        long bits = random.nextLong() >>> 1;
        return span == Long.MAX_VALUE ? bits : bits % (span + 1);
    }

    private static long spanOf(long min, long max) {
        if (max < min || max - min < 0) {
            throw new IllegalArgumentException("A generator asks for a choice from " + min + " to " + max);
        }
        return max - min;
    }
}
