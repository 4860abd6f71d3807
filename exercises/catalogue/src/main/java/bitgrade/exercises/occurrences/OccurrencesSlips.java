package bitgrade.exercises.occurrences;

import bitgrade.api.Count;
import bitgrade.authoring.Slip;
import bitgrade.reference.OccurrencesReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Known mistakes in counting bytes. */
public final class OccurrencesSlips {
    private OccurrencesSlips() {}

    @Slip("hint.table")
    public static class TableOf255 extends OccurrencesReference {
        @Override
        public int[] occurrences(byte[] text) {
            return count(text, 255, b -> b & 0xFF);
        }
    }

    @Slip("hint.table")
    public static class StopsBefore255 extends OccurrencesReference {
        @Override
        public int[] occurrences(byte[] text) {
            int[] counts = super.occurrences(text);
            counts[255] = 0;
            return counts;
        }
    }

    @Slip("hint.signed")
    public static class SignedIndex extends OccurrencesReference {
        @Override
        public int[] occurrences(byte[] text) {
            return count(text, 256, b -> b);
        }
    }

    @Slip("hint.signed")
    public static class AbsoluteIndex extends OccurrencesReference {
        @Override
        public int[] occurrences(byte[] text) {
            return count(text, 256, Math::abs);
        }
    }

    @Slip("hint.shifted")
    public static class ShiftedIndex extends OccurrencesReference {
        @Override
        public int[] occurrences(byte[] text) {
            return count(text, 256, b -> b + 128);
        }
    }

    @Slip("hint.length")
    public static class Lists256Entries extends OccurrencesReference {
        @Override
        public List<Count> nonzero(int[] counts) {
            List<Count> found = new ArrayList<>();
            for (int symbol = 0; symbol < 256; symbol++) {
                if (counts[symbol] > 0) {
                    found.add(new Count(symbol, counts[symbol]));
                }
            }
            return found;
        }
    }

    private static int[] count(byte[] text, int entries, IntUnaryOperator index) {
        int[] counts = new int[entries];
        for (byte b : text) {
            counts[index.applyAsInt(b)]++;
        }
        return counts;
    }
}
