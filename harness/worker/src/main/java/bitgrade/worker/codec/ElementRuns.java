package bitgrade.worker.codec;

import java.util.List;
import java.util.StringJoiner;

/** Writes the elements of a sequence for people, with a long run of equal ones as {@code 0 × 128}. */
public final class ElementRuns {
    private static final int SHORTEST_RUN = 8;

    private ElementRuns() {}

    public static String join(List<String> elements) {
        StringJoiner text = new StringJoiner(", ");
        for (int from = 0; from < elements.size(); ) {
            int to = from + 1;
            while (to < elements.size() && elements.get(to).equals(elements.get(from))) {
                to++;
            }
            if (to - from >= SHORTEST_RUN) {
                text.add(elements.get(from) + " × " + (to - from));
            } else {
                elements.subList(from, to).forEach(text::add);
            }
            from = to;
        }
        return text.toString();
    }
}
