package bitgrade.exercises.pyramidal;

import bitgrade.api.Pyramidal;
import bitgrade.authoring.Wrong;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Judges a recoding by its own table, so that ties may come in any order. */
final class PyramidalJudge {
    private PyramidalJudge() {}

    static void requireRecoding(Pyramidal solution, String bits) {
        Pyramidal.Recoded answer = solution.encode(bits);
        int[] table = answer.table();
        int[] given = gaps(bits);
        requireRanking(table, given);
        Wrong.unless(answer.bits().chars().allMatch(bit -> bit == '0' || bit == '1'), "wrong.notBits");
        int[] written = gaps(answer.bits());
        Wrong.unless(written.length == given.length, "wrong.ones", written.length - 1, given.length - 1);
        for (int i = 0; i < given.length; i++) {
            boolean fits =
                    written[i] == 0 ? given[i] == 0 : written[i] <= table.length && table[written[i] - 1] == given[i];
            Wrong.unless(fits, "wrong.run", i, given[i], written[i]);
        }
    }

    private static void requireRanking(int[] table, int[] gaps) {
        Map<Integer, Integer> frequencies = new TreeMap<>();
        Arrays.stream(gaps).filter(gap -> gap > 0).forEach(gap -> frequencies.merge(gap, 1, Integer::sum));
        Set<Integer> listed = new HashSet<>();
        for (int length : table) {
            Wrong.unless(frequencies.containsKey(length), "wrong.foreign", length);
            Wrong.unless(listed.add(length), "wrong.repeated", length);
        }
        frequencies.keySet().forEach(length -> Wrong.unless(listed.contains(length), "wrong.missing", length));
        List<Integer> inOrder = Arrays.stream(table)
                .mapToObj(length -> frequencies.getOrDefault(length, 0))
                .toList();
        Wrong.unless(
                inOrder.equals(
                        inOrder.stream().sorted(Comparator.reverseOrder()).toList()),
                "wrong.order",
                inOrder);
    }

    /** How many zeros stand before each 1, and after the last. */
    private static int[] gaps(String bits) {
        return Arrays.stream(bits.split("1", -1)).mapToInt(String::length).toArray();
    }
}
