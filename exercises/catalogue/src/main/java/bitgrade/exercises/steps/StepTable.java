package bitgrade.exercises.steps;

import bitgrade.authoring.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Numbered steps with the right values and the student's. The first step where they part is marked. */
public final class StepTable {
    /** A step may cost a further call, so longer inputs are not drawn. */
    public static final int MAX_STEPS = 40;

    /** Stands where there is no value. */
    public static final String NONE = "—";

    private final List<String> headers;
    private final List<List<Object>> rows = new ArrayList<>();
    private int parting = -1;
    private boolean answered;

    /** The headers are those of the step's number, what is given, the right values, and the student's. */
    public StepTable(String... headers) {
        this.headers = List.of(headers);
    }

    /** What the student answers to a further call, unless it throws. */
    public static <T> Optional<T> unlessThrown(Supplier<T> call) {
        try {
            return Optional.ofNullable(call.get());
        } catch (RuntimeException thrown) {
            return Optional.empty();
        }
    }

    /** The entry of an answer, which may be too short. */
    public static List<?> entry(Optional<int[]> answer, int index) {
        return answer.filter(values -> index < values.length).map(values -> values[index]).stream()
                .toList();
    }

    public static String bits(String bits) {
        return bits.isEmpty() ? "\"\"" : bits;
    }

    /** The student has as many values as are right, or none. */
    public void add(List<?> given, List<?> right, List<?> yours) {
        answered |= yours.stream().anyMatch(value -> !value.equals(NONE));
        if (parting < 0 && !right.equals(yours)) {
            parting = rows.size();
        }
        List<Object> row = new ArrayList<>();
        Stream.of(List.of(rows.size() + 1), given, right, yours).forEach(row::addAll);
        while (row.size() < headers.size()) {
            row.add(NONE);
        }
        rows.add(row);
    }

    /** The table, unless no step shows the fault. A call that threw has no steps, so none of them can be blamed. */
    public List<Figure> captioned(String caption, Object... arguments) {
        return parting < 0 || !answered
                ? List.of()
                : List.of(Figure.table(headers, rows).marking(parting).captioned(caption, arguments));
    }
}
