package bitgrade.harness.output.gradebook;

import bitgrade.harness.model.submission.Origin.Platform;
import bitgrade.harness.support.csv.CsvRow;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Moodle's offline grading worksheet, in one of the languages of {@link MoodleLabel}. */
final class MoodleWorksheet implements Gradebook {
    /** In any language, only an extension puts a date into the status. */
    private static final Pattern EXTENSION =
            Pattern.compile("(?iu)extensi|prolongation|prorogation|verlänger|prórroga|\\b20\\d\\d\\b");

    private static final Pattern DRAFT = Pattern.compile("(?i)draft|brouillon|entwurf|borrador");
    private final Path file;
    private final CsvRow header;
    private final List<RosterStudent> members;
    private final int maximum;
    private final int changeable;

    MoodleWorksheet(Path file, CsvRow header, List<CsvRow> rows) {
        this.file = file;
        this.header = header;
        this.maximum = MoodleLabel.MAXIMUM.in(header);
        this.changeable = MoodleLabel.CHANGEABLE.in(header);
        if (maximum < 0) {
            throw new UserError(file + " has no column \"Maximum grade\". Have the Moodle"
                    + " assignment graded in points, not on a scale, and download the worksheet again.");
        }
        int id = MoodleLabel.IDENTIFIER.in(header);
        int name = MoodleLabel.NAME.in(header);
        int email = MoodleLabel.EMAIL.in(header);
        int number = MoodleLabel.NUMBER.in(header);
        int login = MoodleLabel.LOGIN.in(header);
        int group = MoodleLabel.GROUP.in(header);
        this.members = rows.stream()
                .filter(row -> row.text(id).matches("\\D*\\d+"))
                .map(row -> new RosterStudent(
                        row,
                        row.text(id).replaceAll("\\D", ""),
                        row.text(name),
                        row.text(email),
                        List.of(row.id(number), row.id(login)),
                        row.text(group)))
                .toList();
        members.forEach(member -> scale(member, grade(header)));
    }

    static boolean isHeader(CsvRow row) {
        return MoodleLabel.IDENTIFIER.in(row) >= 0 && grade(row) >= 0 && !CanvasGradebook.isHeader(row);
    }

    @Override
    public Platform platform() {
        return Platform.MOODLE;
    }

    @Override
    public List<RosterStudent> members() {
        return members;
    }

    @Override
    public int column(String assignment) {
        return grade(header);
    }

    @Override
    public GradeScale scale(RosterStudent member, int column) {
        String cell = member.row().text(maximum);
        return GradeScale.read(cell, !header.text(column).equalsIgnoreCase("Grade"))
                .orElseThrow(() -> new UserError(file + ", row " + member.row().number() + ": the maximum grade \""
                        + cell + "\" is not a number above 0. Download the worksheet again."));
    }

    @Override
    public boolean isLocked(RosterStudent member) {
        return member.row().text(changeable).matches("(?i)non?|nein");
    }

    /** The time is withheld where the student's deadline is unknown: after an extension, or with a rewritten due date. */
    @Override
    public HandinDetails details(RosterStudent member) {
        String status = member.row().text(MoodleLabel.STATUS.in(header));
        String dueCell = member.row().text(MoodleLabel.DUE.in(header));
        Optional<String> due = MoodleDate.read(dueCell);
        boolean unknown = EXTENSION.matcher(status).find() || (due.isEmpty() && dueCell.matches(".*\\d.*"));
        return new HandinDetails(
                unknown ? Optional.empty() : MoodleDate.read(member.row().text(MoodleLabel.SUBMITTED.in(header))),
                due,
                DRAFT.matcher(status).lookingAt());
    }

    private static int grade(CsvRow header) {
        return MoodleLabel.GRADE.in(header);
    }
}
