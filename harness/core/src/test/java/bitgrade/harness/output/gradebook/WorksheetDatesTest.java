package bitgrade.harness.output.gradebook;

import static bitgrade.harness.model.submission.Origin.Platform.MOODLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.grading.deadline.ScoreAdjuster;
import bitgrade.harness.model.assignment.DeadlinePolicy;
import bitgrade.harness.model.assignment.file.AssignmentFinder;
import bitgrade.harness.model.exercise.SampleCatalogue;
import bitgrade.harness.model.result.SampleResults;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Handin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A week that is due on 6 October, at 10% a day. Each student earned 10 points. */
class WorksheetDatesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # The class's due date | the student's own | handed in | score
            Tuesday, 6 October 2026, 11:59 PM | Tuesday, 13 October 2026, 11:59 PM | Monday, 12 October 2026, 9:05 PM | 10
            Tuesday, 6 October 2026, 11:59 PM | Sunday, 11 October 2026, 11:59 PM  | Monday, 12 October 2026, 9:05 PM | 9
            Tuesday, 6 October 2026, 11:59 PM | Monday, 5 October 2026, 11:59 PM   | Tuesday, 6 October 2026, 9:05 PM | 9
            Monday, 5 October 2026, 11:59 PM  | Monday, 5 October 2026, 11:59 PM   | Tuesday, 6 October 2026, 9:05 PM | 10
            Tuesday, 6 October 2026, 11:59 PM | ''                                 | Thursday, 8 October 2026, 9:05 PM | 8
            Tuesday, 6 October 2026, 11:59 PM | 13/10/2026 23:59                   | Monday, 12 October 2026, 9:05 PM | 10
            """)
    void judgesLatenessByTheStudentsOwnDueDate(String ofClass, String own, String handedIn, double score)
            throws IOException {
        Roster roster = roster("Identifier;Due date;Grade;Maximum grade;Last modified (submission)\nParticipant 1;"
                + own + ";;20;" + handedIn + "\nParticipant 2;" + ofClass + ";;20;-");
        List<StudentResult> students = Stream.of("1", "2")
                .map(id -> completed(roster, SampleResults.from(MOODLE, "Participant", id, 10)))
                .toList();
        Path file = Files.writeString(folder.resolve("week.json"), """
                {"exercises": ["sample"], "timeZone": "Europe/Paris", "deadline": "2026-10-06 23:59",
                 "late": {"percent": 10, "per": "day"}}""");
        DeadlinePolicy policy = AssignmentFinder.find(file.toString(), SampleCatalogue.of("sample"))
                .policy();
        assertThat(new ScoreAdjuster(
                                policy,
                                students.stream().map(StudentResult::handin).toList(),
                                Locale.ENGLISH)
                        .apply(students.get(0))
                        .score())
                .isEqualTo(score);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Identifier;Status;Grade;Maximum grade                     | Draft (not submitted)     | 10.00
            Identifiant;Statut;Note;Note maximale                     | Brouillon (non remis)     | 10,00
            ID;Status;Bewertung;Bestwertung                           | Entwurf (nicht abgegeben) | 10,00
            Identificador;Estado;Calificación;Calificación máxima     | Borrador (no enviado)     | 10,00
            """)
    void aDraftIsGradedAndFlaggedInEachLanguage(String header, String status, String grade) throws IOException {
        Roster roster = roster(header + "\nTeilnehmer/in1;" + status + ";;20");
        StudentResult result = completed(roster, SampleResults.from(MOODLE, "Participant", "1", 5));
        assertThat(completed(roster, result).reviewWords()).containsExactly("draft");
        assertThat(result.withHandin(new Handin(result.student(), result.origin(), null))
                        .review())
                .isEmpty();
        assertThat(roster.fill(List.of(result), "").bytes()).asString(UTF_8).endsWith(status + ";" + grade + ";20");
    }

    private Roster roster(String text) throws IOException {
        return Roster.read(Files.writeString(folder.resolve("worksheet.csv"), text));
    }

    private static StudentResult completed(Roster roster, StudentResult result) {
        return result.withHandin(roster.complete(result.handin(), Locale.ENGLISH));
    }
}
