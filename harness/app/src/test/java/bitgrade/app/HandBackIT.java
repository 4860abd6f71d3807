package bitgrade.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandBackIT {
    private static final String WORKSHEET = """
            Identifiant;Nom complet;Adresse de courriel;Groupe;Note;Note maximale;Dernière modification (travail remis)
            Participant1;Été_Accent;one@example.org;Team A;%s;20,00;mercredi 7 octobre 2026, 08:00
            Participant2;Sample Two;two@example.org;Team A;%<s;20,00;mercredi 7 octobre 2026, 08:00
            Participant3;Sample Absent;three@example.org;Team B;;20,00;-
            """;
    private static final String ASSIGNMENT = """
            {"exercises": ["mtf"], "timeZone": "Europe/Paris", "deadline": "%s",
             "late": {"percent": 25, "per": "day"},
             "adjustments": [{"student": "two@example.org", "points": -1, "reason": "No comments"}]}
            """;

    @TempDir
    Path folder;

    @Test
    void aMoodleTeamGetsItsLateGradeAndReportsAndAMovedDeadlineNeedsNoGrading() throws Exception {
        Bitgrade bitgrade = new Bitgrade(folder);
        // The team's id is also that of a participant who is not in it.
        Path team = Files.createDirectories(folder.resolve("class/Team A_3_assignsubmission_file"));
        String solution = Files.readString(
                Bitgrade.ROOT.resolve("reference/src/main/java/bitgrade/reference/MoveToFrontReference.java"));
        Files.writeString(
                team.resolve("MoveToFrontReference.java"), solution.replace("package bitgrade.reference;", ""));
        Files.writeString(folder.resolve("class/sheet.csv"), WORKSHEET.formatted(""));
        Files.writeString(folder.resolve("week.json"), ASSIGNMENT.formatted("2026-10-06"));
        Object[] grade = {"grade", "class", "--assignment", "week.json", "--roster", "class/sheet.csv", "--out", "out"};

        assertThat(bitgrade.run(grade).exits(0).err()).contains("Sample Absent (row 4)");
        assertThat(folder.resolve("out/moodle-grades.csv")).content(UTF_8).isEqualTo(WORKSHEET.formatted("13,00"));
        try (ZipFile zip = new ZipFile(folder.resolve("out/moodle-feedback.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsExactly(
                            "Été Accent_1_assignsubmission_file_report.html",
                            "Sample Two_2_assignsubmission_file_report.html");
            assertThat(zip.getInputStream(zip.entries().nextElement()))
                    .asString(UTF_8)
                    .contains("costs 25%", "No comments");
        }

        Files.writeString(folder.resolve("week.json"), ASSIGNMENT.formatted("2026-10-07"));
        assertThat(bitgrade.run(grade).exits(0).out()).contains("To grade: 0");
        bitgrade.run("merge", "out", "--roster", "class/sheet.csv", "--out", "merged")
                .exits(0);
        assertThat(folder.resolve("merged/moodle-grades.csv")).content(UTF_8).isEqualTo(WORKSHEET.formatted("18,00"));
        assertThat(folder.resolve("merged/moodle-feedback.zip"))
                .hasSameBinaryContentAs(folder.resolve("out/moodle-feedback.zip"));
    }

    @Test
    void asksForTheCanvasColumnBeforeAnyGrading() throws Exception {
        Files.writeString(folder.resolve("book.csv"), "Student,ID,Lab (7)\nPoints Possible,,5.00\nSample,1,\n");

        Bitgrade.Run run = new Bitgrade(folder).run("grade", Bitgrade.SAMPLES, "--roster", "book.csv", "--out", "out");

        assertThat(run.exits(2).err()).contains("--roster-column which to fill: \"Lab (7)\"");
        assertThat(folder.resolve("out/students")).doesNotExist();
    }
}
