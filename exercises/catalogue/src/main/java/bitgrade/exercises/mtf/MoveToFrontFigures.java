package bitgrade.exercises.mtf;

import bitgrade.api.MoveToFront;
import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.steps.StepTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shows the list before each step. */
public final class MoveToFrontFigures implements Illustrator<MoveToFront> {
    private static final int ENTRIES_SHOWN = 8;

    @Override
    public List<Figure> draw(FailedCall<MoveToFront> call) {
        int[] given = call.argument(0, int[].class);
        if (given.length > StepTable.MAX_STEPS) {
            return List.of();
        }
        int[] right = call.expected(int[].class).orElseThrow();
        boolean encodes = call.method().equals("encode");
        StepTable table = encodes
                ? new StepTable("figure.step", "figure.list", "figure.value", "figure.rightPosition", "figure.yours")
                : new StepTable("figure.step", "figure.list", "figure.position", "figure.rightValue", "figure.yours");
        for (int i = 0; i < given.length; i++) {
            table.add(
                    List.of(listAfter(Arrays.copyOf(encodes ? right : given, i), call.reference()), given[i]),
                    List.of(right[i]),
                    StepTable.entry(call.actual(int[].class), i));
        }
        return table.captioned("figure.steps");
    }

    /** Decoding the positions 0, 1, 2, … reads the list out from its front. */
    private static String listAfter(int[] positions, MoveToFront reference) {
        int[] values = reference.decode(IntStream.concat(Arrays.stream(positions), IntStream.range(0, ENTRIES_SHOWN))
                .toArray());
        return Arrays.stream(values)
                .skip(positions.length)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(" ", "", " …"));
    }
}
