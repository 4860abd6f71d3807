package bitgrade.harness.engine.differential.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.authoring.Cases;
import bitgrade.authoring.Gen;
import bitgrade.harness.engine.differential.cases.Case;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
    private static final Gen<int[]> ARRAYS = c -> c.ints(0, 30, element -> element.between(0, 1_000_000));

    @Test
    void findsTheExactBoundary() {
        assertThat(shrunk(ARRAYS, values -> Arrays.stream(values).anyMatch(value -> value >= 256)))
                .containsExactly(256);
    }

    @Test
    void dropsElementsFromTheMiddle() {
        Predicate<int[]> unsorted =
                values -> !Arrays.equals(values, Arrays.stream(values).sorted().toArray());

        assertThat(shrunk(ARRAYS, unsorted)).containsExactly(1, 0);
    }

    @Test
    void triesOnlyWhatTheGeneratorCanMake() {
        Gen<int[]> oddsAtLeastTwo = c -> c.ints(2, 9, element -> 2 * element.between(3, 50) + 1);

        assertThat(shrunk(oddsAtLeastTwo, values -> true)).containsExactly(7, 7);
    }

    @Test
    void casesDependOnSeedAndKeyAlone() {
        Cases<Long> cases = Cases.<Long>of().random(20, c -> c.longBetween(0, Long.MAX_VALUE));

        assertThat(inputs(cases, 1, "a"))
                .isEqualTo(inputs(cases, 1, "a"))
                .isNotEqualTo(inputs(cases, 2, "a"))
                .isNotEqualTo(inputs(cases, 1, "b"));
    }

    @Test
    void sizesRise() {
        List<Integer> sizes = inputs(Cases.<Integer>of().random(100, c -> c.size(0, 1000)), 1, "a");

        assertThat(sizes.subList(0, 5)).allMatch(size -> size >= 3 && size <= 103);
        assertThat(sizes.subList(40, 50)).allMatch(size -> size > 103).anyMatch(size -> size > 750);
    }

    private static <T> List<T> inputs(Cases<T> cases, long seed, String key) {
        return Case.allOf(cases, seed, key).stream().map(Case::input).toList();
    }

    private static <T> T shrunk(Gen<T> gen, Predicate<T> fails) {
        List<Case<T>> failing = Case.allOf(Cases.<T>of().random(20, gen), 1, "key").stream()
                .filter(each -> fails.test(each.input()))
                .toList();
        return Shrinker.shrink(gen, failing.get(failing.size() - 1).choices(), fails, () -> true);
    }
}
