package bitgrade.exercises;

import bitgrade.api.MoveToFront;
import bitgrade.authoring.Slip;
import bitgrade.exercises.mtf.MoveToFrontSlips;
import bitgrade.reference.MoveToFrontReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

class MoveToFrontTest extends ExerciseTest {
    MoveToFrontTest() {
        super("mtf");
    }

    @Right
    static class WholeLinkedList implements MoveToFront {
        @Override
        public int[] encode(int[] values) {
            List<Integer> list = wholeList();
            int[] positions = new int[values.length];
            for (int i = 0; i < values.length; i++) {
                while (list.get(positions[i]) != values[i]) {
                    positions[i]++;
                }
                list.remove(Integer.valueOf(values[i]));
                list.add(0, values[i]);
            }
            return positions;
        }

        @Override
        public int[] decode(int[] positions) {
            List<Integer> list = wholeList();
            int[] values = new int[positions.length];
            for (int i = 0; i < positions.length; i++) {
                values[i] = list.remove(positions[i]);
                list.add(0, values[i]);
            }
            return values;
        }

        private static List<Integer> wholeList() {
            List<Integer> list = new LinkedList<>();
            for (int value = 0; value <= 100_000; value++) {
                list.add(value);
            }
            return list;
        }
    }

    /** Keeps no list: it follows one position through the earlier moves. */
    @Right
    static class FollowsPositions implements MoveToFront {
        @Override
        public int[] encode(int[] values) {
            int[] positions = values.clone();
            for (int i = 0; i < values.length; i++) {
                for (int move = 0; move < i; move++) {
                    if (positions[i] <= positions[move]) {
                        positions[i] = positions[i] == positions[move] ? 0 : positions[i] + 1;
                    }
                }
            }
            return positions;
        }

        @Override
        public int[] decode(int[] positions) {
            int[] values = positions.clone();
            for (int i = 0; i < values.length; i++) {
                for (int move = i - 1; move >= 0; move--) {
                    if (values[i] <= positions[move]) {
                        values[i] = values[i] == 0 ? positions[move] : values[i] - 1;
                    }
                }
            }
            return values;
        }
    }

    @Faulty
    static class ListOneShort extends MoveToFrontSlips.Typical {
        @Override
        protected List<Integer> startingList(int[] numbers) {
            List<Integer> list = super.startingList(numbers);
            return new ArrayList<>(list.subList(0, Math.min(list.size(), 100_000)));
        }
    }

    @Faulty
    static class MovesByPositionAsValue extends MoveToFrontSlips.Typical {
        @Override
        protected void moveToFront(List<Integer> list, int position) {
            list.remove(Integer.valueOf(position));
            list.add(0, position);
        }
    }

    @Faulty
    static class DecodesInPlace extends MoveToFrontReference {
        @Override
        public int[] decode(int[] positions) {
            int[] values = super.decode(positions);
            Arrays.setAll(positions, i -> values[i]);
            return positions;
        }
    }

    @Slip("hint.swap")
    static class OnlyDecodeSwapsInAMap extends FollowsPositions {
        @Override
        public int[] decode(int[] positions) {
            Map<Integer, Integer> moved = new HashMap<>();
            return Arrays.stream(positions)
                    .map(position -> {
                        int value = moved.getOrDefault(position, position);
                        moved.put(position, moved.getOrDefault(0, 0));
                        moved.put(0, value);
                        return value;
                    })
                    .toArray();
        }
    }

    @Slip("hint.table")
    static class RanksOfBytes extends FollowsPositions {
        @Override
        public int[] encode(int[] values) {
            int[] rank = IntStream.range(0, 256).toArray();
            return Arrays.stream(values)
                    .map(value -> {
                        int position = rank[value & 0xFF];
                        Arrays.setAll(rank, other -> rank[other] < position ? rank[other] + 1 : rank[other]);
                        rank[value & 0xFF] = 0;
                        return position;
                    })
                    .toArray();
        }
    }

    @Slip("hint.kept")
    static class StaticMovedValues extends FollowsPositions {
        private static final List<Integer> MOVED = new ArrayList<>();

        @Override
        public int[] encode(int[] values) {
            return Arrays.stream(values)
                    .map(value -> {
                        int position = MOVED.contains(value)
                                ? MOVED.indexOf(value)
                                : value
                                        + (int) MOVED.stream()
                                                .filter(other -> other > value)
                                                .count();
                        MOVED.remove(Integer.valueOf(value));
                        MOVED.add(0, value);
                        return position;
                    })
                    .toArray();
        }
    }

    @Slip("hint.table")
    static class IndexOfInAStringOf256 extends FollowsPositions {
        @Override
        public int[] encode(int[] values) {
            StringBuilder list = new StringBuilder();
            IntStream.range(0, 256).forEach(list::appendCodePoint);
            return Arrays.stream(values)
                    .map(value -> {
                        int position = list.indexOf(Character.toString(value));
                        if (position > 0) {
                            list.deleteCharAt(position).insert(0, (char) value);
                        }
                        return position;
                    })
                    .toArray();
        }
    }
}
