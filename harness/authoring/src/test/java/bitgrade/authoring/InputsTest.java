package bitgrade.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InputsTest {
    sealed interface Term {
        record Sum(Term left, Term right) implements Term {}

        record Number(int value) implements Term {}
    }

    record Range(int from, int to) {
        Range {
            if (from > to) {
                throw new IllegalArgumentException();
            }
        }
    }

    record Everything(
            boolean flag,
            byte small,
            short middle,
            char letter,
            long wide,
            float rough,
            double real,
            String text,
            BigInteger big,
            int[][] grid,
            List<String>[] lists,
            Set<Thread.State> states,
            Map<String, Optional<Long>> map,
            Term term,
            Range range) {}

    private final Choices choices = new Choices() {
        private final Random random = new Random(1);

        @Override
        public long longBetween(long min, long max) {
            return random.nextLong(min, max + 1);
        }

        @Override
        public int size(int min, int max) {
            return between(min, max);
        }

        @Override
        public <T> List<T> list(int minLength, int maxLength, Gen<T> element) {
            return Stream.generate(() -> element.draw(this))
                    .limit(size(minLength, maxLength))
                    .toList();
        }
    };

    @Test
    void everyKindOfTypeIsMadeAndVaries() {
        List<Everything> made = draw(Inputs.byType().of(Everything.class));

        assertThat(made)
                .anyMatch(each -> each.term instanceof Term.Sum)
                .anyMatch(each -> each.term instanceof Term.Number);
        assertThat(made)
                .anyMatch(each -> each.small < 0)
                .anyMatch(each -> each.text.isEmpty())
                .anyMatch(each -> each.map.size() > 1);
    }

    @Test
    void elementsReachTheExtremesAndLoneNumbersStaySmall() {
        assertThat(draw(Inputs.byType().of(Integer[].class)).stream().flatMap(Stream::of))
                .contains(Integer.MIN_VALUE, 0, Integer.MAX_VALUE);
        assertThat(draw(Inputs.byType().of(int.class)))
                .allMatch(value -> Math.abs(value) <= 20)
                .anyMatch(value -> value < 0);
    }

    @Test
    void aGeneratorOfOnesOwnServesEverywhere() {
        assertThat(draw(Inputs.byType().with(int.class, c -> 7).of(Range.class)))
                .containsOnly(new Range(7, 7));
    }

    private <T> List<T> draw(Gen<T> gen) {
        return Stream.generate(() -> gen.draw(choices)).limit(200).toList();
    }
}
