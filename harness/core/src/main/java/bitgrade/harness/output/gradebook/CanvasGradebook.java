package bitgrade.harness.output.gradebook;

import bitgrade.harness.model.submission.Origin.Platform;
import bitgrade.harness.support.csv.CsvRow;
import bitgrade.harness.support.csv.CsvSheet;
import bitgrade.harness.support.text.NameKey;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Canvas's gradebook export, which has a column for each assignment of the course. */
final class CanvasGradebook implements Gradebook {
    private static final String TITLE_AND_ID = "(?s)(.*?) *\\((\\d+)\\)";

    private static final List<String> IDENTITY = List.of(
            "Student",
            "LastName",
            "FirstName",
            "ID",
            "SIS User ID",
            "SIS Login ID",
            "Integration ID",
            "Root Account",
            "Section");

    private final Path file;
    private final List<CsvRow> rows;
    private final CsvRow header;
    private final CsvRow points;
    private final List<RosterStudent> members;

    CanvasGradebook(Path file, CsvRow header, List<CsvRow> rows) {
        this.file = file;
        this.header = header;
        this.rows = rows;
        int id = header.column("ID");
        this.points = rows.stream()
                .filter(row -> row.text(id).isEmpty() && row.column("Points Possible") >= 0)
                .findFirst()
                .orElseThrow(() -> new UserError(file + " has no row \"Points Possible\", so grades cannot be scaled."
                        + " Export the gradebook from Canvas again."));
        int[] name = {header.column("Student"), header.column("FirstName"), header.column("LastName")};
        int number = header.column("SIS User ID");
        int login = header.column("SIS Login ID");
        this.members = rows.stream()
                .filter(row -> !row.text(id).isEmpty())
                .map(row -> new RosterStudent(
                        row,
                        row.id(id),
                        IntStream.of(name)
                                .mapToObj(row::text)
                                .collect(Collectors.joining(" "))
                                .strip(),
                        row.text(login).contains("@") ? row.text(login) : "",
                        List.of(row.id(number), row.id(login)),
                        ""))
                .toList();
    }

    static boolean isHeader(CsvRow row) {
        return row.column("ID") >= 0 && row.column("Student", "LastName") >= 0;
    }

    @Override
    public Platform platform() {
        return Platform.CANVAS;
    }

    @Override
    public List<RosterStudent> members() {
        return members;
    }

    @Override
    public int column(String assignment) {
        List<Integer> all = IntStream.range(0, header.cells().size())
                .filter(this::isAssignment)
                .boxed()
                .toList();
        if (all.isEmpty()) {
            throw new UserError(file + " has no assignment's column. Publish the assignment in Canvas, and export"
                    + " the gradebook again.");
        }
        List<Integer> named =
                all.stream().filter(column -> isNamed(column, assignment)).toList();
        if (named.size() == 1) {
            return named.get(0);
        }
        String choices = (named.isEmpty() ? all : named)
                .stream().map(column -> '"' + header.text(column) + '"').collect(Collectors.joining(", "));
        throw new UserError(file + " has " + (named.isEmpty() ? "no column" : "several columns") + " named \""
                + assignment + "\". Say with --roster-column which to fill: " + choices + ".");
    }

    @Override
    public GradeScale scale(RosterStudent member, int column) {
        String cell = points.text(column);
        boolean commas = points.cells().stream().anyMatch(other -> other.text().matches(".*,\\d\\d?"));
        // Canvas writes two decimals, so three digits after the only mark may as well be thousands.
        return GradeScale.read(cell, commas)
                .filter(scale -> !cell.matches("\\d{1,3}[.,]\\d{3}"))
                .orElseThrow(() -> new UserError(file + ", row " + points.number() + ": the points possible of \""
                        + header.text(column) + "\" must be a number above 0 such as 20.00, not \"" + cell
                        + "\". Set them in Canvas, and export the gradebook again."));
    }

    /** Canvas takes every cell that differs from its own as a change, so an old export would undo newer grades. */
    @Override
    public List<CsvSheet.Cell> unwanted(int column) {
        int lastOfIdentity = IDENTITY.stream().mapToInt(header::column).max().orElseThrow();
        return Stream.concat(Stream.of(header), rows.stream())
                .flatMap(row -> IntStream.range(1, row.cells().size())
                        .filter(other -> other != column && (other > lastOfIdentity || isAssignment(other)))
                        .mapToObj(row.cells()::get))
                .toList();
    }

    private boolean isAssignment(int column) {
        return header.text(column).matches(TITLE_AND_ID) || points.text(column).matches("\\d[\\d., ]*");
    }

    private boolean isNamed(int column, String assignment) {
        String title = header.text(column);
        return List.of(
                        title,
                        title.replaceFirst(TITLE_AND_ID + "$", "$1"),
                        title.replaceFirst(TITLE_AND_ID + "$", "$2"))
                .stream()
                .anyMatch(name -> words(name).equals(words(assignment)));
    }

    /** Makes "week-1" the same as "Week 1", and keeps "Lab 1.1" from being "Lab 11". */
    private static String words(String title) {
        return NameKey.of(title.replace(',', ' '))
                .replaceAll("(?<=\\p{L})(?=\\d)|[^\\p{L}\\p{M}\\d+#]+", " ")
                .strip();
    }
}
