package bitgrade.exercises.runlength;

import bitgrade.authoring.Choices;
import bitgrade.exercises.inputs.ByteWords;
import bitgrade.exercises.inputs.EveryValue;
import java.util.ArrayList;
import java.util.List;

/** Data and coded data for run-length coding. */
final class RunLengthInputs {
    record Marked(byte[] bytes, byte marker) {
        static Marked of(String text, int marker) {
            return new Marked(ByteWords.of(text), (byte) marker);
        }
    }

    private RunLengthInputs() {}

    static List<Marked> shortRuns() {
        List<Marked> all = new ArrayList<>();
        for (int length = 0; length <= 5; length++) {
            all.add(Marked.of(run('a', length), '#'));
            all.add(Marked.of("b" + run('a', length) + "b", '#'));
            all.add(Marked.of(run(0, length) + run(255, length), 128));
        }
        // A length may equal the marker, or the byte that follows.
        all.add(Marked.of("aaaabbbbcd", 4));
        all.add(Marked.of("aaaab", 4));
        all.add(Marked.of(run('a', '#'), '#'));
        all.add(Marked.of("aaaaa\5\5\5", 0));
        EveryValue.PROSE.forEach(text -> all.add(Marked.of(text, 0)));
        // Each value as the marker, and another one alone and in a run.
        all.addAll(EveryValue.each(
                marker -> Marked.of(run(marker ^ 1, 1) + run(marker ^ 2, 1) + run(marker ^ 1, 12), marker)));
        // Two markers, and the same coded bytes.
        all.addAll(List.of(Marked.of("aaaaa", '#'), Marked.of("#a\5", '$')));
        return all;
    }

    static List<Marked> longRuns() {
        List<Marked> all = new ArrayList<>();
        for (int length :
                new int[] {20, 64, 100, 126, 127, 128, 254, 255, 256, 257, 258, 259, 260, 300, 510, 511, 513, 514}) {
            all.add(Marked.of(run('a', length), '#'));
            if (length < 260) {
                all.add(Marked.of("b" + run(200, length) + "cccc", length == 128 ? 128 : 255));
            }
        }
        EveryValue.pieces(length -> run('a' + length % 2, length)).forEach(text -> all.add(Marked.of(text, '#')));
        all.add(Marked.of(run(255, 257) + run(254, 256), 0));
        return all;
    }

    static Marked runs(Choices choices, int fewest, List<Integer> lengths) {
        boolean any = choices.unusual();
        int marker =
                !any ? '#' : choices.flip() ? choices.between(0, 255) : choices.pick(List.of(35, 4, 5, 0, 128, 255));
        List<Integer> values = new ArrayList<>(
                any ? List.of(97, 98, choices.between(0, 255), 0, 4, 35, 127, 128, 255) : List.of(97, 98, 99));
        values.removeIf(value -> value == marker);
        return Marked.of(String.join("", choices.list(fewest, 5, c -> run(c.pick(values), c.pick(lengths)))), marker);
    }

    static Marked noise(int length) {
        return new Marked(ByteWords.noise(length, 2), (byte) 200);
    }

    static List<Marked> withAndWithoutMarker() {
        return marked("ab", "#", "#ab", "a#b", "aaaaaa", "ab#", "aaaaa#", "a####b");
    }

    static List<Marked> wholeAndCutOff() {
        return marked("#a\5", "#", "#a", "ab", "ab#", "ab#c", "#a\5#", "#a\5#b");
    }

    /** Each text as it is, and with 0 and a byte above 127 in the place of its marker. */
    private static List<Marked> marked(String... texts) {
        List<Marked> all = new ArrayList<>();
        for (int marker : new int[] {'#', 0, 200}) {
            for (String text : texts) {
                all.add(Marked.of(text.replace('#', (char) marker), marker));
            }
        }
        return all;
    }

    private static String run(int value, int length) {
        return Character.toString(value).repeat(length);
    }
}
