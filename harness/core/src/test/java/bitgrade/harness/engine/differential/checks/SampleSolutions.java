package bitgrade.harness.engine.differential.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Interfaces and solutions for the tests of the judge, apart from them so that they drag no test library along. */
public final class SampleSolutions {
    private SampleSolutions() {}

    public interface Pile {
        void push(int value);

        int pop();
    }

    public static class RightPile implements Pile {
        final List<Integer> values = new ArrayList<>();

        @Override
        public void push(int value) {
            values.add(value);
        }

        @Override
        public int pop() {
            return values.remove(values.size() - 1);
        }
    }

    public static class Queue extends RightPile {
        @Override
        public int pop() {
            return values.remove(0);
        }
    }

    public interface Counters {
        interface Counter {
            Counter plus(Counter other);

            int value();
        }

        Counter of(int value);
    }

    public static class RightCounters implements Counters {
        @Override
        public Counter of(int value) {
            return new Counter() {
                @Override
                public Counter plus(Counter other) {
                    return of(value + other.value());
                }

                @Override
                public int value() {
                    return value;
                }
            };
        }
    }

    public static class ChangingCounters implements Counters {
        @Override
        public Counter of(int start) {
            return new Counter() {
                int value = start;

                @Override
                public Counter plus(Counter other) {
                    value += other.value();
                    return this;
                }

                @Override
                public int value() {
                    return value;
                }
            };
        }
    }

    public interface Sorting {
        void sort(int[] values);

        int find(List<Integer> sorted, int value);
    }

    public static class RightSorting implements Sorting {
        @Override
        public void sort(int[] values) {
            Arrays.sort(values);
        }

        @Override
        public int find(List<Integer> sorted, int value) {
            return Collections.binarySearch(sorted, value);
        }
    }

    public static class LazySorting implements Sorting {
        @Override
        public void sort(int[] values) {
            Arrays.sort(values, 0, Math.max(0, values.length - 1));
        }

        @Override
        public int find(List<Integer> sorted, int value) {
            return sorted.indexOf(value);
        }
    }
}
