package bitgrade.exercises.rabinkarp;

import bitgrade.authoring.Slip;
import bitgrade.reference.RabinKarpReference;
import java.util.stream.LongStream;

/** Known mistakes in the Rabin-Karp search. */
public final class RabinKarpSlips {
    private RabinKarpSlips() {}

    @Slip("hint.negative")
    public static class RemainderOfTheDifference extends RabinKarpReference {
        @Override
        public long roll(long hash, char out, char in, long topPower, long r, long q) {
            return ((hash - out * topPower) % q * r + in) % q;
        }
    }

    @Slip("hint.negative")
    public static class SubtractsARemainder extends RabinKarpReference {
        @Override
        public long roll(long hash, char out, char in, long topPower, long r, long q) {
            return ((hash - out * topPower % q) * r + in) % q;
        }
    }

    @Slip("hint.negative")
    public static class OneRemainderAtTheEnd extends RabinKarpReference {
        @Override
        public long roll(long hash, char out, char in, long topPower, long r, long q) {
            return ((hash - out * topPower) * r + in) % q;
        }
    }

    @Slip("hint.overflow")
    public static class RollReducesTooLate extends RabinKarpReference {
        @Override
        public long roll(long hash, char out, char in, long topPower, long r, long q) {
            return Math.floorMod((hash - out * topPower) * r + in, q);
        }
    }

    @Slip("hint.overflow")
    public static class HashReducesTooLate extends RabinKarpReference {
        @Override
        public long hash(String s, long r, long q) {
            return s.chars().asLongStream().reduce(0, (sum, digit) -> sum * r + digit) % q;
        }
    }

    @Slip("hint.overflow")
    public static class HashInAnInt extends RabinKarpReference {
        @Override
        public long hash(String s, long r, long q) {
            return s.chars().reduce(0, (sum, digit) -> (sum * (int) r + digit) % (int) q);
        }
    }

    @Slip("hint.overflow")
    public static class PowersInADouble extends RabinKarpReference {
        @Override
        public long hash(String s, long r, long q) {
            long sum = 0;
            for (int i = 0; i < s.length(); i++) {
                sum += s.charAt(i) * (long) Math.pow((double) r, s.length() - 1 - i);
            }
            return sum % q;
        }
    }

    @Slip("hint.collision")
    public static class TrustsTheHash extends RabinKarpReference {
        @Override
        public int find(String pattern, CharSequence text, long r, long q) {
            int length = pattern.length();
            long topPower = LongStream.range(1, length).reduce(1, (power, unused) -> power * r % q);
            long wanted = hash(pattern, r, q);
            long window = 0;
            for (int start = 0; start + length <= text.length(); start++) {
                window = start == 0
                        ? hash(text.subSequence(0, length).toString(), r, q)
                        : roll(window, text.charAt(start - 1), text.charAt(start - 1 + length), topPower, r, q);
                if (window == wanted) {
                    return start;
                }
            }
            return -1;
        }
    }
}
