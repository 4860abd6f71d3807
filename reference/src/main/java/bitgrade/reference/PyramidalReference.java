package bitgrade.reference;

import bitgrade.api.Pyramidal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

/** Pyramidal recoding; of two equally frequent lengths, the shorter comes first. */
public class PyramidalReference implements Pyramidal {
    private static final Pattern RUN = Pattern.compile("0+");

    @Override
    public Recoded encode(String bits) {
        Map<Integer, Integer> frequencies = new TreeMap<>();
        for (int length : runLengths(bits)) {
            frequencies.merge(length, 1, Integer::sum);
        }
        int[] table = ranked(frequencies);
        Map<Integer, Integer> newLengths = new HashMap<>();
        for (int i = 0; i < table.length; i++) {
            newLengths.put(table[i], i + 1);
        }
        return new Recoded(rewrite(bits, length -> newLengths.getOrDefault(length, 0)), table);
    }

    @Override
    public String decode(Recoded recoded) {
        return rewrite(recoded.bits(), length -> recoded.table()[length - 1]);
    }

    private static List<Integer> runLengths(String bits) {
        return RUN.matcher(bits).results().map(run -> run.group().length()).toList();
    }

    private static int[] ranked(Map<Integer, Integer> frequencies) {
        return frequencies.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }

    private static String rewrite(String bits, IntUnaryOperator newLength) {
        return RUN.matcher(bits)
                .replaceAll(run -> "0".repeat(newLength.applyAsInt(run.group().length())));
    }
}
