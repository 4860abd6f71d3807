package bitgrade.harness.output.export;

import bitgrade.harness.model.result.Adjustment;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.support.text.PrintableText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** The text of grades.csv: a row for each student, with empty cells, never zeros, for one who was not graded. */
public final class GradesCsv {
    /** These come last, and only if somebody has a value, so that the others keep their places. */
    private static final List<Column> OPTIONAL = List.of(
            new Column("name", result -> ofOrigin(result, Origin::name)),
            new Column("platformId", result -> ofOrigin(result, origin -> Objects.toString(origin.id(), ""))),
            new Column("adjustment", GradesCsv::adjustment),
            new Column("reasons", GradesCsv::reasons),
            new Column("flag", result -> String.join(" ", result.reviewWords())));

    private record Column(String title, Function<StudentResult, String> cell) {}

    private GradesCsv() {}

    public static String write(ClassResult results) {
        List<Column> used = OPTIONAL.stream()
                .filter(column -> results.students().stream().map(column.cell).anyMatch(cell -> !cell.isEmpty()))
                .toList();
        List<String> header = new ArrayList<>(List.of("student", "score", "maxScore"));
        results.columns().forEach(exercise -> header.add(text(exercise.id())));
        used.forEach(column -> header.add(column.title));
        StringBuilder csv = new StringBuilder(line(header));
        for (StudentResult result : results.students()) {
            List<String> row = new ArrayList<>(
                    List.of(text(result.student()), Points.show(result.score()), Points.show(result.maxScore())));
            result.exercises().forEach(exercise -> row.add(Points.show(exercise.score())));
            used.forEach(column -> row.add(column.cell.apply(result)));
            csv.append(line(row));
        }
        for (String student : results.ungraded()) {
            List<String> row = new ArrayList<>(Collections.nCopies(header.size(), ""));
            row.set(0, text(student));
            csv.append(line(row));
        }
        // Excel needs the mark to read accents, and scripts are better off without it.
        return (csv.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + csv;
    }

    private static String ofOrigin(StudentResult result, Function<Origin, String> field) {
        return text(Optional.ofNullable(result.origin()).map(field).orElse(""));
    }

    /** What the adjustments came to, so that the row adds up even where the score stopped at 0 or the maximum. */
    private static String adjustment(StudentResult result) {
        return result.adjustments().isEmpty() ? "" : Points.show(result.score() - result.earned());
    }

    private static String reasons(StudentResult result) {
        return text(result.adjustments().stream().map(Adjustment::reason).collect(Collectors.joining(" | ")));
    }

    private static String line(List<String> cells) {
        return CSVFormat.RFC4180.format(cells.toArray()) + "\r\n";
    }

    /** An apostrophe keeps a formula from running, also where the spreadsheet splits cells at semicolons. */
    private static String text(String cell) {
        return PrintableText.line(cell).replaceAll("(^|;)(?=[\\s\"]*[-=+@])", "$1'");
    }
}
