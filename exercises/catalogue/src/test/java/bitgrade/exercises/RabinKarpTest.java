package bitgrade.exercises;

import bitgrade.api.RabinKarp;
import bitgrade.authoring.Slip;
import bitgrade.reference.RabinKarpReference;
import java.math.BigInteger;

class RabinKarpTest extends SearchExerciseTest {
    RabinKarpTest() {
        super("rabin-karp");
    }

    /** Sums the digits from the lowest, and rolls the first window in from zeros. */
    @Right
    static class LowestDigitFirst implements RabinKarp {
        @Override
        public long hash(String s, long r, long q) {
            long sum = 0;
            long power = 1;
            for (int i = s.length() - 1; i >= 0; i--) {
                sum = (sum + s.charAt(i) * power) % q;
                power = power * r % q;
            }
            return sum;
        }

        @Override
        public long roll(long hash, char out, char in, long topPower, long r, long q) {
            return ((hash + q - out * topPower % q) * r + in) % q;
        }

        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            int m = pattern.length();
            long top = BigInteger.valueOf(r)
                    .modPow(BigInteger.valueOf(m - 1L), BigInteger.valueOf(q))
                    .longValue();
            long wanted = hash(pattern, r, q);
            long window = 0;
            for (int i = 0; i < text.length(); i++) {
                window = roll(window, i < m ? '\0' : text.charAt(i - m), text.charAt(i), top, r, q);
                if (i >= m - 1 && window == wanted && confirms(pattern, text.subSequence(i + 1 - m, i + 1))) {
                    return i + 1 - m;
                }
            }
            return -1;
        }

        boolean confirms(String pattern, CharSequence window) {
            return pattern.equals(window.toString());
        }
    }

    @Variant
    static class RollsOverACopy extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            return super.find(pattern, text.toString(), r, q);
        }
    }

    @Variant
    static class RecomputesTheTopPowerAtEachMove extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            int m = pattern.length();
            long wanted = hash(pattern, r, q);
            long window = 0;
            for (int i = 0; i < text.length(); i++) {
                long top = hash("\1" + "\0".repeat(m - 1), r, q);
                window = roll(window, i < m ? '\0' : text.charAt(i - m), text.charAt(i), top, r, q);
                if (i >= m - 1 && window == wanted && pattern.contentEquals(text.subSequence(i + 1 - m, i + 1))) {
                    return i + 1 - m;
                }
            }
            return -1;
        }
    }

    @Disguised
    static class HashesEachWindowOfACopy extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            String copy = text.toString();
            long wanted = hash(pattern, r, q);
            for (int i = 0; i + pattern.length() <= copy.length(); i++) {
                String window = copy.substring(i, i + pattern.length());
                if (hash(window, r, q) == wanted && window.equals(pattern)) {
                    return i;
                }
            }
            return -1;
        }
    }

    @Disguised
    static class Naive extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            return NaiveSearches.forwards(pattern, text);
        }
    }

    @Disguised
    static class NaiveFromTheRight extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            return NaiveSearches.backwards(pattern, text);
        }
    }

    @Disguised
    static class NaiveOnACopy extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            return NaiveSearches.byStartsWithOnACopy(pattern, text);
        }
    }

    @Borrows
    static class IndexOf extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            return text.toString().indexOf(pattern);
        }
    }

    @Faulty
    static class SignedBytes extends RabinKarpReference {
        @Override
        public long hash(String s, long r, long q) {
            return s.chars().asLongStream().reduce(0, (sum, digit) -> Math.floorMod(sum * r + (byte) digit, q));
        }
    }

    @Faulty
    static class NeedsALongerText extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            return pattern.length() >= text.length() ? -1 : super.find(pattern, text, r, q);
        }
    }

    @Slip("hint.negative")
    static class NeverAddsQ extends LowestDigitFirst {
        @Override
        public long roll(long hash, char out, char in, long topPower, long r, long q) {
            long next = hash - (out * topPower) % q;
            next = next * r % q;
            return (next + in) % q;
        }
    }

    @Slip("hint.overflow")
    static class SumsWholePowers extends LowestDigitFirst {
        @Override
        public long hash(String s, long r, long q) {
            long sum = 0;
            long power = 1;
            for (int i = s.length() - 1; i >= 0; i--) {
                sum += s.charAt(i) * power;
                power *= r;
            }
            return sum % q;
        }
    }

    @Slip("hint.collision")
    static class NeverConfirms extends LowestDigitFirst {
        @Override
        boolean confirms(String pattern, CharSequence window) {
            return true;
        }
    }
}
