package bitgrade.exercises.rans;

import bitgrade.api.Rans;
import bitgrade.api.Rans.Decoded;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.steps.StepTable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Shows the state after each symbol, by asking for shorter words. */
public final class RansFigures implements Illustrator<Rans> {
    @Override
    public List<Figure> draw(FailedCall<Rans> call) {
        if (call.expected() == null) {
            return List.of();
        }
        return switch (call.method()) {
            case "encode" -> encoding(call);
            case "decode" -> decoding(call);
            default -> List.of();
        };
    }

    private static List<Figure> encoding(FailedCall<Rans> call) {
        BigInteger x = call.argument(0, BigInteger.class);
        int[] word = call.argument(1, int[].class);
        int[] q = call.argument(2, int[].class);
        if (word.length > StepTable.MAX_STEPS) {
            return List.of();
        }
        StepTable table = new StepTable("figure.step", "figure.symbol", "figure.rightState", "figure.yourState");
        for (int length = 1; length <= word.length; length++) {
            int[] start = Arrays.copyOf(word, length);
            BigInteger right = call.reference().encode(x, start, q);
            Optional<BigInteger> yours = length == word.length
                    ? call.actual(BigInteger.class)
                    : StepTable.unlessThrown(() -> call.solution().encode(x, start, q));
            table.add(List.of(word[length - 1]), List.of(right), yours.stream().toList());
        }
        return table.captioned("figure.encoding", x);
    }

    private static List<Figure> decoding(FailedCall<Rans> call) {
        BigInteger y = call.argument(0, BigInteger.class);
        int length = call.argument(1, Integer.class);
        int[] q = call.argument(2, int[].class);
        if (length > StepTable.MAX_STEPS) {
            return List.of();
        }
        StepTable table = new StepTable(
                "figure.step", "figure.rightState", "figure.rightWord", "figure.yourState", "figure.yourWord");
        for (int i = 1; i <= length; i++) {
            int steps = i;
            Decoded right = call.reference().decode(y, steps, q);
            Optional<Decoded> yours = steps == length
                    ? call.actual(Decoded.class)
                    : StepTable.unlessThrown(() -> call.solution().decode(y, steps, q));
            table.add(List.of(), cells(right), yours.map(RansFigures::cells).orElse(List.of()));
        }
        return table.captioned("figure.decoding", y);
    }

    private static List<String> cells(Decoded decoded) {
        return List.of(String.valueOf(decoded.state()), Arrays.toString(decoded.word()));
    }
}
