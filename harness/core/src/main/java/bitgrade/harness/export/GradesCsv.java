package bitgrade.harness.export;

import bitgrade.harness.result.ClassResult;
import bitgrade.harness.result.Points;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.Printable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** The text of grades.csv: a row for each student, with empty cells, never zeros, for one who was not graded. */
public final class GradesCsv {
    private GradesCsv() {}

    public static String write(ClassResult results) {
        List<String> header = new ArrayList<>(List.of("student", "score", "maxScore"));
        results.columns().forEach(exercise -> header.add(text(exercise.id())));
        StringBuilder csv = new StringBuilder(line(header));
        for (StudentResult result : results.students()) {
            List<String> row = new ArrayList<>(
                    List.of(text(result.student()), Points.show(result.score()), Points.show(result.maxScore())));
            result.exercises().forEach(exercise -> row.add(Points.show(exercise.score())));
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

    private static String line(List<String> cells) {
        return CSVFormat.RFC4180.format(cells.toArray()) + "\r\n";
    }

    /** An apostrophe keeps a formula from running, also where the spreadsheet splits cells at semicolons. */
    private static String text(String cell) {
        return Printable.line(cell).replaceAll("(^|;)(?=[\\s\"]*[-=+@])", "$1'");
    }
}
