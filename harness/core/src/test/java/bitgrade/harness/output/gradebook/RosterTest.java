package bitgrade.harness.output.gradebook;

import static bitgrade.harness.model.result.SampleResults.from;
import static bitgrade.harness.model.submission.Origin.Platform.CANVAS;
import static bitgrade.harness.model.submission.Origin.Platform.GRADESCOPE;
import static bitgrade.harness.model.submission.Origin.Platform.MOODLE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.model.result.SampleResults;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Origin.Person;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosterTest {
    private static final String TEAMS = """
            Identifier,"Full name","Email address",Group,Grade,"Maximum grade"
            "Participant 1","Sample One",one@example.org,"Team A",%s,100.00
            "Participant 2","Same Name",two@example.org,"Team A",%s,100.00
            "Participant 3","Same Name",three@example.org,"Team B",%s,100.00
            """;
    private static final String GRADEBOOK = """
            Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (71),Week 11 (72),Current Score
            ,,,,,Manual Posting,,
                Points Possible,,,,,"1,000.00",5.00,(read only)
            "One, Sample",1.0,s1,one,A,%s,4.00,80
            "Excused, Sample",2,s2,two,A,EX,,
            "Absent, Sample",3,s3,three,A,12.00,,
            """;

    @TempDir
    Path folder;

    private Roster read(byte[] bytes) throws IOException {
        return Roster.read(Files.write(folder.resolve("roster.csv"), bytes));
    }

    private Roster read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    private Roster.Filled fillTeams(StudentResult... results) throws IOException {
        return read(TEAMS.formatted("", "", "")).fill(List.of(results), "week-1");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,false", "UTF-32LE,true", "windows-1252,false"})
    void changesNoByteButTheGrades(Charset charset, boolean mark) throws IOException {
        for (String separator : List.of(",", ";", "\t")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String form =
                        (mark ? "\uFEFF" : "") + """
                        Un titre
                        Identifiant|"Nom complet"|Note|"Note maximale"|"La note peut être modifiée"|Feedback
                        Participant1|"Été \""Accent\"""|%s|"20,00"|Oui|"deux|
                        lignes"

                        Participant2| Sans Remise |"3,00"|"20,00"|Oui|""".replace("|", separator).replace("\n", end);

                Roster.Filled filled =
                        read(form.formatted("").getBytes(charset)).fill(List.of(from(MOODLE, "x", "1", 7.25)), "any");

                assertThat(filled.bytes())
                        .isEqualTo(form.formatted(separator.equals(",") ? "\"14,50\"" : "14,50")
                                .getBytes(charset));
                assertThat(filled.warnings()).singleElement().asString().contains("Sans Remise");
            }
        }
    }

    @Test
    void aTeamReachesItsMembersAndItsIdIsNobodys() throws IOException {
        Roster.Filled filled = fillTeams(from(MOODLE, "Team A", "3", 5), from(MOODLE, "Team Gone", "3", 9));

        assertThat(filled.bytes()).asString(UTF_8).isEqualTo(TEAMS.formatted("50.00", "50.00", ""));
        assertThat(String.join("\n", filled.warnings())).contains("Team Gone-3 is in no row", "Same Name (row 4)");
    }

    @Test
    void aNameCountsOnlyWhereItIsUnique() throws IOException {
        Roster.Filled filled = fillTeams(SampleResults.of("sample_one", 1), SampleResults.of("Same Name", 2));

        assertThat(filled.bytes()).asString(UTF_8).isEqualTo(TEAMS.formatted("10.00", "", ""));
        assertThat(filled.warnings()).anyMatch(warning -> warning.contains("fits several rows"));
        assertThat(fillTeams(SampleResults.of("Sample One", 1), SampleResults.of("one@example.org", 2))
                        .bytes())
                .asString(UTF_8)
                .isEqualTo(TEAMS.formatted("", "", ""));
    }

    @Test
    void eachSubmitterOfAnotherPlatformIsFoundByEmail() throws IOException {
        Person namesake = new Person("Sample One", null, "other@example.org");
        Person third = new Person("Same Name", null, "THREE@example.org");

        assertThat(fillTeams(from(GRADESCOPE, "pair", "1", 10, namesake, third)).bytes())
                .asString(UTF_8)
                .isEqualTo(TEAMS.formatted("", "", "100.00"));
    }

    @ParameterizedTest
    @CsvSource({"week-1,7", "71,''", "Week 1 (71),7"})
    void aCanvasUploadHoldsOneAssignmentsColumnAlone(String column, String before) throws IOException {
        List<StudentResult> results = List.of(from(CANVAS, "onesample", "1", 10), from(CANVAS, "excused", "2", 3));

        assertThat(read(GRADEBOOK.formatted(before)).fill(results, column).bytes())
                .asString(UTF_8)
                .isEqualTo("""
                        Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (71)
                        ,,,,,Manual Posting
                            Points Possible,,,,,"1,000.00"
                        "One, Sample",1.0,s1,one,A,1000.00
                        "Excused, Sample",2,s2,two,A,EX
                        "Absent, Sample",3,s3,three,A,12.00
                        """);
    }

    @Test
    void asksWhichColumn() throws IOException {
        Roster roster = read(GRADEBOOK.formatted(""));
        Roster twice = read(GRADEBOOK.formatted("").replace("Week 11", "Week 1"));

        assertThatThrownBy(() -> roster.check("week"))
                .hasMessageEndingWith("--roster-column which to fill: \"Week 1 (71)\", \"Week 11 (72)\".");
        assertThatThrownBy(() -> twice.check("week-1")).hasMessageContaining("several columns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "none", textBlock = """
            Submitted                | Tuesday, 6 October 2026, 12:05 AM | 2026-10-06T00:05:00
            Submitted                | Tuesday, October 6, 2026, 9:05 pm | 2026-10-06T21:05:00
            Remis                    | jeudi 6 août 2026, 21:05          | 2026-08-06T21:05:00
            Zur Bewertung abgegeben  | Montag, 12. Oktober 2026, 21:05   | 2026-10-12T21:05:00
            Enviado para calificar   | miércoles, 7 de octubre de 2026, 9:05 | 2026-10-07T09:05:00
            Verlängertes Abgabeende… | Montag, 12. Oktober 2026, 21:05   | none
            Submitted                | 06/10/2026 21:05                  | none
            Extension granted until… | Tuesday, 6 October 2026, 9:05 PM  | none
            """)
    void takesOnlyATimeThatIsBeyondDoubt(String status, String time, String iso) throws IOException {
        Roster roster = read("Identifier;Status;Grade;Maximum Grade;Last modified (submission)\nParticipant 1;" + status
                + ";;20;" + time);

        assertThat(roster.complete(from(MOODLE, "Participant", "1", 5).handin(), Locale.ENGLISH)
                        .submitted())
                .isEqualTo(iso);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,score                                                | is not a Moodle grading worksheet
            Identificativo,Valutazione/Partecipante 1,                | switch Moodle to English
            Identifier,Grade,Scale/Participant 1,,Good                | not on a scale
            Identifier,Grade,Maximum grade                            | lists no student
            Identifier,Grade,Maximum grade/Participant 1,,0           | row 2: the maximum grade
            Identifier,Grade,Maximum grade/Participant 1,,20,50       | row 2: there are more cells
            Identifier,Grade,Maximum grade/Participant 1,,"20         | row 2: a quote is never closed
            Student,ID,Lab (1)/Sample,1,                              | no row "Points Possible"
            Student;ID;Lab (1)/Points Possible;;1,000/Sample;1;       | not "1,000"
            """)
    void refusesWhatItCannotFill(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')).check("lab"))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }
}
