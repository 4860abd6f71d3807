package bitgrade.harness.output.gradebook;

import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Origin.Person;
import bitgrade.harness.model.submission.Origin.Platform;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.support.csv.CsvSheet;
import bitgrade.harness.support.csv.CsvSheet.Cell;
import bitgrade.harness.support.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The instructor's own Moodle worksheet or Canvas gradebook. */
public final class Roster {
    public static final List<String> FILE_NAMES = List.of(fileName(Platform.MOODLE), fileName(Platform.CANVAS));

    private final CsvSheet sheet;
    private final Gradebook gradebook;
    private final RosterIndex directory;

    /** A roster with the grades in it, and what the instructor should look at. */
    @SuppressWarnings("ArrayRecordComponent") // It is written out, never compared.
    public record Filled(byte[] bytes, String fileName, List<String> warnings) {}

    Roster(CsvSheet sheet, Gradebook gradebook) {
        this.sheet = sheet;
        this.gradebook = gradebook;
        this.directory = new RosterIndex(gradebook);
    }

    /** Reads a roster, or throws a UserError that says why it is unusable. */
    public static Roster read(Path file) {
        return RosterFile.read(file);
    }

    public Platform platform() {
        return gradebook.platform();
    }

    /** The name of the filled file. */
    public String fileName() {
        return fileName(platform());
    }

    private static String fileName(Platform platform) {
        return platform.name().toLowerCase(Locale.ROOT) + "-grades.csv";
    }

    /** Throws now any UserError that {@link #fill} would throw after the grading. */
    public void check(String assignment) {
        int column = gradebook.column(assignment);
        gradebook.members().forEach(member -> gradebook.scale(member, column));
    }

    /** Writes the grades into the column of an assignment, which for Canvas is named by its title or id. */
    public Filled fill(List<StudentResult> results, String assignment) {
        int column = gradebook.column(assignment);
        RosterMatching matching = match(results);
        List<String> warnings = new ArrayList<>(matching.warnings());
        Map<Cell, String> grades = new HashMap<>();
        matching.pairs().forEach((member, result) -> {
            if (member.row().text(column).equalsIgnoreCase("EX")) {
                warnings.add(member + " is excused, and stays so.");
            } else if (column >= member.row().cells().size()) {
                warnings.add(member + " has no cell for the grade, as the row is cut short. Enter it by hand.");
            } else {
                grades.put(
                        member.row().cells().get(column),
                        gradebook.scale(member, column).grade(result));
                if (result.unreadable()) {
                    warnings.add(
                            member + " handed in something that could not be read. Look before you upload the grade.");
                }
                if (gradebook.details(member).draft()) {
                    warnings.add(member
                            + " has only a draft in Moodle, which was graded. Look before you upload the grade.");
                }
                if (gradebook.isLocked(member)) {
                    warnings.add(member + " has a locked grade, and Moodle will ignore the new one. Unlock it there.");
                }
            }
        });
        return new Filled(sheet.replace(grades, gradebook.unwanted(column)), fileName(), warnings);
    }

    /** For each student id, the people that the roster lists for it, with their ids on the platform. */
    public Map<String, List<Person>> people(List<StudentResult> results) {
        Map<String, List<Person>> people = new LinkedHashMap<>();
        match(results)
                .pairs()
                .forEach((member, result) -> people.computeIfAbsent(result.student(), student -> new ArrayList<>())
                        .add(member.person()));
        return people;
    }

    /** A Moodle download's facts with what only the worksheet knows: the authors, the dates and whether it is a draft. */
    public Handin complete(Handin handin, Locale language) {
        Origin from = handin.origin();
        if (from == null || from.platform() != Platform.MOODLE || platform() != Platform.MOODLE) {
            return handin;
        }
        List<RosterStudent> members = directory.candidates(handin).stream()
                .filter(rows -> rows.size() == 1)
                .map(rows -> rows.get(0))
                .toList();
        List<Gradebook.HandinDetails> details =
                members.stream().map(gradebook::details).toList();
        List<Optional<String>> times = details.stream()
                .map(Gradebook.HandinDetails::submitted)
                .distinct()
                .toList();
        Review draft = details.stream().anyMatch(Gradebook.HandinDetails::draft)
                ? Review.of(
                        Review.Kind.DRAFT, Messages.of(Roster.class, language).get("draft"))
                : null;
        Origin origin = new Origin(
                from.platform(),
                from.name(),
                from.id(),
                from.team() || members.size() > 1,
                members.stream().map(RosterStudent::person).toList(),
                from.late(),
                from.attempts(),
                from.commit());
        String due = details.stream()
                .flatMap(each -> each.due().stream())
                .max(Comparator.naturalOrder())
                .orElse(null);
        return new Handin(
                handin.student(), origin, times.size() == 1 ? times.get(0).orElse(null) : null, due, draft);
    }

    private RosterMatching match(List<StudentResult> results) {
        return RosterMatching.of(gradebook.members(), directory, results);
    }
}
