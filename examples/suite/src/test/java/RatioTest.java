import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatioTest {
    private final Ratio half = new Ratio(1, 2);
    private final Ratio third = new Ratio(1, 3);

    @ParameterizedTest(name = "{0}/{1}")
    @CsvSource({"1,2,1/2", "2,4,1/2", "12,18,2/3", "7,1,7", "6,3,2", "0,5,0", "-2,4,-1/2", "2,-4,-1/2", "-2,-4,1/2", "0,-5,0"})
    @DisplayName("prints in lowest terms")
    void prints(int numerator, int denominator, String text) {
        assertEquals(text, new Ratio(numerator, denominator).toString());
    }

    @Test
    void rejectsADenominatorOfZero() {
        assertThrows(IllegalArgumentException.class, () -> new Ratio(1, 0));
    }

    @ParameterizedTest(name = "{0}/{1} to {2} decimals")
    @CsvSource({"1,3,2,0.33", "2,3,2,0.67", "1,2,0,1", "1,8,2,0.13", "-1,3,1,-0.3"})
    void rounds(int numerator, int denominator, int decimals, double value) {
        assertEquals(value, new Ratio(numerator, denominator).rounded(decimals), 1e-9);
    }

    @Nested
    class Arithmetic {
        @Test
        void adds() {
            assertEquals("5/6", half.plus(third).toString());
        }

        @Test
        void addsUpToAWholeNumber() {
            assertEquals("1", half.plus(half).toString());
        }

        @Test
        void addsANegative() {
            assertEquals("-1/3", third.plus(new Ratio(-2, 3)).toString());
        }

        @Test
        void multiplies() {
            assertEquals("3/10", new Ratio(2, 5).times(new Ratio(3, 4)).toString());
        }

        @Test
        void multipliesByZero() {
            assertEquals("0", half.times(new Ratio(0, 7)).toString());
        }
    }

    @Nested
    class Order {
        @Test
        void aThirdIsLessThanAHalf() {
            assertTrue(third.compareTo(half) < 0);
        }

        @Test
        void equalValuesAreLevel() {
            assertEquals(0, new Ratio(2, 3).compareTo(new Ratio(4, 6)));
        }

        @Test
        void aNegativeIsLess() {
            assertTrue(half.compareTo(new Ratio(3, -1)) > 0);
        }

        @Test
        void largeTermsDoNotOverflow() {
            assertTrue(new Ratio(2_000_000_000, 3).compareTo(new Ratio(1_000_000_001, 2)) > 0);
        }
    }
}
