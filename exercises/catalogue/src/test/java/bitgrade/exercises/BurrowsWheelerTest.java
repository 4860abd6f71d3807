package bitgrade.exercises;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import bitgrade.api.BurrowsWheeler;
import bitgrade.authoring.Slip;
import bitgrade.reference.BurrowsWheelerReference;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class BurrowsWheelerTest extends ExerciseTest {
    BurrowsWheelerTest() {
        super("bwt");
    }

    /** Names the last row that equals the data, and inverts from the end by counting. */
    @Right
    static class WholeSquare implements BurrowsWheeler {
        @Override
        public Transformed transform(byte[] data) {
            String text = new String(data, ISO_8859_1);
            List<String> rows =
                    sorted(IntStream.range(0, data.length).mapToObj(i -> text.substring(i) + text.substring(0, i)));
            String last =
                    rows.stream().map(row -> row.substring(data.length - 1)).collect(Collectors.joining());
            return new Transformed(rows.lastIndexOf(text), last.getBytes(ISO_8859_1));
        }

        List<String> sorted(Stream<String> rotations) {
            return rotations.sorted().toList();
        }

        @Override
        public byte[] inverse(Transformed transformed) {
            byte[] last = transformed.lastColumn();
            int[] below = new int[257];
            int[] ranks = new int[last.length];
            for (int i = 0; i < last.length; i++) {
                ranks[i] = below[bucket(last[i]) + 1]++;
            }
            for (int value = 1; value < 256; value++) {
                below[value] += below[value - 1];
            }
            byte[] data = new byte[last.length];
            int row = transformed.row();
            for (int i = 0; i < last.length; i++) {
                data[place(i, last.length)] = last[row];
                row = below[bucket(last[row])] + rank(last, ranks, row);
            }
            return data;
        }

        int bucket(byte value) {
            return value & 0xFF;
        }

        int place(int step, int length) {
            return length - 1 - step;
        }

        int rank(byte[] last, int[] ranks, int row) {
            return ranks[row];
        }
    }

    @Slow
    static class CountsEachRankAgain extends WholeSquare {
        @Override
        int rank(byte[] last, int[] ranks, int row) {
            int rank = 0;
            for (int i = 0; i < row; i++) {
                rank += last[i] == last[row] ? 1 : 0;
            }
            return rank;
        }
    }

    @Slip("hint.signed")
    static class BucketsFromMinus128 extends WholeSquare {
        @Override
        int bucket(byte value) {
            return value + 128;
        }
    }

    @Slip("hint.periodic")
    static class DistinctRows extends WholeSquare {
        @Override
        List<String> sorted(Stream<String> rotations) {
            return rotations.distinct().sorted().toList();
        }
    }

    @Slip("hint.backwards")
    static class FillsFromTheFront extends WholeSquare {
        @Override
        int place(int step, int length) {
            return step;
        }
    }

    @Slip("hint.suffixes")
    static class SuffixArray extends WholeSquare {
        @Override
        public Transformed transform(byte[] data) {
            String text = new String(data, ISO_8859_1);
            List<Integer> starts = IntStream.range(0, data.length)
                    .boxed()
                    .sorted(Comparator.comparing(text::substring))
                    .toList();
            byte[] last = new byte[data.length];
            for (int i = 0; i < last.length; i++) {
                last[i] = data[(starts.get(i) + data.length - 1) % data.length];
            }
            return new Transformed(starts.indexOf(0), last);
        }
    }

    @Faulty
    static class RowInAByte extends BurrowsWheelerReference {
        @Override
        public Transformed transform(byte[] data) {
            Transformed right = super.transform(data);
            return new Transformed(right.row() & 0xFF, right.lastColumn());
        }
    }

    @Faulty
    static class ComparesOnly256Bytes extends WholeSquare {
        @Override
        List<String> sorted(Stream<String> rotations) {
            return rotations
                    .sorted(Comparator.comparing(row -> row.substring(0, Math.min(256, row.length()))))
                    .toList();
        }
    }

    @Faulty
    static class InvertsOnlyItsOwnRow extends BurrowsWheelerReference {
        @Override
        public byte[] inverse(Transformed transformed) {
            byte[] data = super.inverse(transformed);
            if (data.length < 20 && transform(data).row() != transformed.row()) {
                throw new IllegalArgumentException();
            }
            return data;
        }
    }
}
