package bitgrade.exercises.mtf;

import bitgrade.authoring.Slip;
import bitgrade.reference.MoveToFrontReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Known mistakes in move-to-front coding. */
public final class MoveToFrontSlips {
    private MoveToFrontSlips() {}

    /** A right solution, with a method for each place where students slip. */
    public static class Typical extends MoveToFrontReference {
        @Override
        public int[] encode(int[] values) {
            return code(values, true);
        }

        @Override
        public int[] decode(int[] positions) {
            return code(positions, false);
        }

        private int[] code(int[] numbers, boolean encodes) {
            List<Integer> list = startingList(numbers);
            int[] coded = new int[numbers.length];
            for (int i = 0; i < coded.length; i++) {
                coded[i] = encodes ? list.indexOf(numbers[i]) : list.get(numbers[i]);
                moveToFront(list, encodes ? coded[i] : numbers[i]);
            }
            return coded;
        }

        protected List<Integer> startingList(int[] numbers) {
            return new ArrayList<>(
                    IntStream.rangeClosed(0, IntStream.of(numbers).max().orElse(0))
                            .boxed()
                            .toList());
        }

        protected void moveToFront(List<Integer> list, int position) {
            list.add(0, list.remove(position));
        }
    }

    @Slip("hint.swap")
    public static class SwapsWithTheFront extends Typical {
        @Override
        protected void moveToFront(List<Integer> list, int position) {
            Collections.swap(list, 0, position);
        }
    }

    @Slip("hint.table")
    public static class ListOf256 extends Typical {
        @Override
        protected List<Integer> startingList(int[] numbers) {
            return new ArrayList<>(IntStream.range(0, 256).boxed().toList());
        }
    }

    @Slip("hint.table")
    public static class ArrayOf256 extends MoveToFrontReference {
        @Override
        public int[] encode(int[] values) {
            int[] table = IntStream.range(0, 256).toArray();
            int[] positions = new int[values.length];
            for (int i = 0; i < values.length; i++) {
                while (table[positions[i]] != values[i]) {
                    positions[i]++;
                }
                rotate(table, positions[i]);
            }
            return positions;
        }

        @Override
        public int[] decode(int[] positions) {
            int[] table = IntStream.range(0, 256).toArray();
            int[] values = new int[positions.length];
            for (int i = 0; i < positions.length; i++) {
                rotate(table, positions[i]);
                values[i] = table[0];
            }
            return values;
        }

        private static void rotate(int[] table, int position) {
            int value = table[position];
            System.arraycopy(table, 0, table, 1, position);
            table[0] = value;
        }
    }

    @Slip("hint.kept")
    public static class KeepsTheList extends Typical {
        private final List<Integer> list = new ArrayList<>();

        @Override
        protected List<Integer> startingList(int[] numbers) {
            for (int number : numbers) {
                while (list.size() <= number) {
                    list.add(list.size());
                }
            }
            return list;
        }
    }
}
