package bitgrade.harness.roster;

import bitgrade.harness.result.Origin.Platform;
import bitgrade.harness.text.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Moodle's offline grading worksheet, in English or French. */
final class MoodleWorksheet implements Gradebook {
    private final Path file;
    private final Row header;
    private final List<Member> members;
    private final int maximum;
    private final int changeable;

    MoodleWorksheet(Path file, Row header, List<Row> rows) {
        this.file = file;
        this.header = header;
        this.maximum = header.column("Maximum grade", "Note maximale");
        this.changeable = header.column("Grade can be changed", "La note peut être modifiée");
        if (maximum < 0) {
            throw new UserError(file + " has no column \"Maximum grade\" or \"Note maximale\". Have the Moodle"
                    + " assignment graded in points, not on a scale, and download the worksheet again.");
        }
        int id = identifier(header);
        int name = header.column("Full name", "Nom complet");
        int email = header.column("Email address", "Adresse de courriel", "Adresse e-mail", "Courriel");
        int number = header.column("ID number", "Numéro d'identification");
        int login = header.column("Username", "Nom d'utilisateur");
        int group = header.column("Group", "Groupe");
        this.members = rows.stream()
                .filter(row -> row.text(id).matches("\\D*\\d+"))
                .map(row -> new Member(
                        row,
                        row.text(id).replaceAll("\\D", ""),
                        row.text(name),
                        row.text(email),
                        List.of(row.id(number), row.id(login)),
                        row.text(group)))
                .toList();
        members.forEach(member -> scale(member, grade(header)));
    }

    static boolean isHeader(Row row) {
        return identifier(row) >= 0 && grade(row) >= 0;
    }

    @Override
    public Platform platform() {
        return Platform.MOODLE;
    }

    @Override
    public List<Member> members() {
        return members;
    }

    @Override
    public int column(String assignment) {
        return grade(header);
    }

    @Override
    public Scale scale(Member member, int column) {
        String cell = member.row().text(maximum);
        return Scale.read(cell, header.text(column).equalsIgnoreCase("Note"))
                .orElseThrow(() -> new UserError(file + ", row " + member.row().number() + ": the maximum grade \""
                        + cell + "\" is not a number above 0. Download the worksheet again."));
    }

    @Override
    public boolean isLocked(Member member) {
        return member.row().text(changeable).matches("(?i)non?");
    }

    /** After an extension granted in Moodle the time is withheld, as the assignment file may not know of it. */
    @Override
    public Optional<String> submitted(Member member) {
        String status = member.row().text(header.column("Status", "Statut"));
        int time = header.column("Last modified (submission)", "Dernière modification (travail remis)");
        return status.matches("(?is).*(extension|prolongation).*")
                ? Optional.empty()
                : MoodleDate.read(member.row().text(time));
    }

    private static int identifier(Row header) {
        return header.column("Identifier", "Identifiant");
    }

    private static int grade(Row header) {
        return header.column("Grade", "Note");
    }
}
