package bitgrade.harness.engine.differential.checks;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Interfaces and solutions for {@link OddAnswersTest}. */
public final class OddSolutions {
    private OddSolutions() {}

    public interface Tally {
        record Share(double part) {}

        long encode(int n);

        int decode(long code);

        Share share(int n);

        List<Integer> zeros(int n);

        byte[] blank(int n);
    }

    public static class Right implements Tally {
        @Override
        public long encode(int n) {
            return n;
        }

        @Override
        public int decode(long code) {
            int n = 0;
            for (long left = code; left > 0; left--) {
                // Many steps in little time.
                n += new byte[1 << 10].length >> 10;
            }
            return n;
        }

        @Override
        public Share share(int n) {
            return new Share(1.0 / n);
        }

        @Override
        public List<Integer> zeros(int n) {
            List<Integer> zeros = new ArrayList<>();
            while (zeros.size() < n) {
                zeros.add(0);
            }
            return zeros;
        }

        @Override
        public byte[] blank(int n) {
            return new byte[1];
        }
    }

    /** Its codes are more than the reference can decode. */
    public static class HugeCodes extends Right {
        @Override
        public long encode(int n) {
            return 1L << 30;
        }

        @Override
        public int decode(long code) {
            return -1;
        }
    }

    /** Its codes make the reference ask for half a gigabyte. */
    public static class WideCodes extends Right {
        @Override
        public long encode(int n) {
            return 1 << 29;
        }
    }

    public static class Wide extends Right {
        @Override
        public int decode(long code) {
            return new byte[(int) code].length;
        }
    }

    public static class RoundsAndMiscounts extends Right {
        @Override
        public long encode(int n) {
            return n + 1L;
        }

        @Override
        public Share share(int n) {
            return new Share(Math.nextUp(1.0 / n));
        }
    }

    public static class LazyAndQuadratic extends Right {
        @Override
        public List<Integer> zeros(int n) {
            return new AbstractList<>() {
                @Override
                public Integer get(int index) {
                    return Collections.min(new Right().zeros(index + 1));
                }

                @Override
                public int size() {
                    return n;
                }
            };
        }
    }

    public static class LinearWithSets extends Right {
        @Override
        public List<Integer> zeros(int n) {
            int[] zeros = new int[n];
            Set<Object> seen = new HashSet<>();
            for (int i = 0; i < n; i++) {
                seen.add(i);
                seen.add(zeros);
                seen.removeAll(List.of(-1, -2));
            }
            return Arrays.stream(zeros).boxed().toList();
        }
    }

    public static class Roomy extends Right {
        @Override
        public byte[] blank(int n) {
            return new byte[100_000];
        }
    }
}
