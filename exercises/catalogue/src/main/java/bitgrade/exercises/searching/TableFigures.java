package bitgrade.exercises.searching;

import bitgrade.authoring.FailedCall;
import bitgrade.authoring.Figure;
import bitgrade.authoring.Illustrator;
import bitgrade.exercises.steps.StepTable;
import java.util.List;

/** Shows a table with one entry for each character of the pattern, beside the student's. */
public final class TableFigures implements Illustrator<Object> {
    @Override
    public List<Figure> draw(FailedCall<Object> call) {
        String pattern = call.argument(0, String.class);
        if (!(call.expected() instanceof int[] right) || pattern.length() > StepTable.MAX_STEPS) {
            return List.of();
        }
        StepTable table =
                new StepTable("figure.step", "figure.index", "figure.character", "figure.right", "figure.yours");
        for (int i = 0; i < right.length; i++) {
            table.add(
                    List.of(i, shown(pattern.charAt(i))),
                    List.of(right[i]),
                    StepTable.entry(call.actual(int[].class), i));
        }
        return table.captioned("figure.table", call.method());
    }

    private static String shown(char character) {
        return Character.isISOControl(character) || Character.isSpaceChar(character)
                ? String.format("\\u%04x", (int) character)
                : String.valueOf(character);
    }
}
