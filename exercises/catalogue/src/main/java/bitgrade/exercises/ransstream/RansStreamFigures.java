package bitgrade.exercises.ransstream;

import bitgrade.api.RansStream;
import bitgrade.api.RansStream.Coded;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.steps.StepTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Shows the state and the bits at each symbol, by encoding the starts of the word. */
public final class RansStreamFigures implements Illustrator<RansStream> {
    @Override
    public List<Figure> draw(FailedCall<RansStream> call) {
        boolean encodes = call.method().equals("encode");
        int[] word = encodes
                ? call.argument(0, int[].class)
                : call.expected(int[].class).orElseThrow();
        if (word.length > StepTable.MAX_STEPS) {
            return List.of();
        }
        int[] q = call.argument(encodes ? 1 : 2, int[].class);
        int k = call.argument(encodes ? 2 : 3, Integer.class);
        return encodes ? encoding(call, word, q, k) : decoding(call, word, q, k);
    }

    private static List<Figure> encoding(FailedCall<RansStream> call, int[] word, int[] q, int k) {
        StepTable table = new StepTable(
                "figure.step",
                "figure.symbol",
                "figure.rightState",
                "figure.rightBits",
                "figure.yourState",
                "figure.yourBits");
        for (int length = 1; length <= word.length; length++) {
            int[] start = Arrays.copyOf(word, length);
            Coded right = call.reference().encode(start, q, k);
            Optional<Coded> yours = length == word.length
                    ? call.actual(Coded.class)
                    : StepTable.unlessThrown(() -> call.solution().encode(start, q, k));
            table.add(
                    List.of(word[length - 1]),
                    cells(right),
                    yours.map(RansStreamFigures::cells).orElse(List.of()));
        }
        return table.captioned("figure.encoding");
    }

    private static List<Figure> decoding(FailedCall<RansStream> call, int[] word, int[] q, int k) {
        StepTable table = new StepTable(
                "figure.step", "figure.state", "figure.unread", "figure.rightSymbol", "figure.yourSymbol");
        for (int i = word.length - 1; i >= 0; i--) {
            table.add(
                    cells(call.reference().encode(Arrays.copyOf(word, i + 1), q, k)),
                    List.of(word[i]),
                    StepTable.entry(call.actual(int[].class), i));
        }
        return table.captioned("figure.decoding");
    }

    private static List<String> cells(Coded coded) {
        return List.of(String.valueOf(coded.state()), StepTable.bits(String.valueOf(coded.bits())));
    }
}
