package bitgrade.harness.engine.suite.wording;

import bitgrade.harness.engine.suite.definition.ProvenTest;
import bitgrade.harness.model.evidence.TestExcerpt;
import bitgrade.harness.support.text.Excerpts;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of a test's source, numbered from 1. */
record TestLines(String path, List<String> lines) {
    private static final int LINES_AT_MOST = 30;
    private static final int STATEMENT_LINES_AT_MOST = 8;
    private static final Pattern END = Pattern.compile(".*([;{}]|\\*/)\\s*(//.*)?|\\s*(//.*|@.*)?");

    /** The whole statement that a line lies in, on one line. */
    String statementAt(int line) {
        int first = line;
        while (first > 1
                && line - first < STATEMENT_LINES_AT_MOST
                && !END.matcher(text(first - 1)).matches()) {
            first--;
        }
        int last = line;
        while (last < lines.size()
                && last - line < STATEMENT_LINES_AT_MOST
                && !END.matcher(text(last)).matches()) {
            last++;
        }
        return IntStream.rangeClosed(first, last)
                .mapToObj(this::text)
                .map(String::strip)
                .collect(Collectors.joining(" "))
                .replace(") .", ").")
                .replace("( ", "(");
    }

    /** The test's method, or the lines up to the failing one where that is long or lies elsewhere. */
    TestExcerpt excerpt(ProvenTest test, int line) {
        ProvenTest.Place place = test.place();
        boolean inside = place.holds(path, line);
        int last =
                inside ? Math.min(place.lastLine(), Math.max(line + 3, place.firstLine() + LINES_AT_MOST - 1)) : line;
        int first = inside ? Math.max(place.firstLine(), last - LINES_AT_MOST + 1) : line;
        String source = IntStream.rangeClosed(first, last)
                .mapToObj(this::text)
                .map(Excerpts::ends)
                .collect(Collectors.joining("\n"));
        return new TestExcerpt(test.name(), path, line, first, source.stripIndent());
    }

    private String text(int line) {
        return line >= 1 && line <= lines.size() ? lines.get(line - 1) : "";
    }
}
