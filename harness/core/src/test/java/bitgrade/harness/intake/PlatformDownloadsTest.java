package bitgrade.harness.intake;

import static bitgrade.harness.intake.Fixtures.SOURCE;
import static bitgrade.harness.intake.Fixtures.paths;
import static bitgrade.harness.intake.Fixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.intake.Downloads.Opened;
import bitgrade.harness.intake.Downloads.Student;
import bitgrade.harness.intake.download.Upload;
import bitgrade.harness.intake.platform.BrightspaceTime;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Submission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformDownloadsTest {
    private static final String OLD = "class A { int old; }";

    @TempDir
    Path folder;

    private final Downloads download = new Downloads();

    /** Opens a download in which everyone must come out as the clean form does. */
    private Opened clean(String... ids) throws IOException {
        Opened opened = download.inEveryForm(folder);
        Submission clean = UnreadSubmission.at(
                        Fixtures.write(folder.resolve("clean/A.java"), SOURCE).getParent())
                .read(Locale.ENGLISH);
        assertThat(opened.ids()).containsExactly(ids);
        assertThat(opened.students())
                .allSatisfy(student -> assertThat(student.work())
                        .usingRecursiveComparison()
                        .ignoringFields("id", "remarks.leftOut")
                        .isEqualTo(clean));
        return opened;
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "_/", "_"})
    void moodleKeepsNamesakesApart(String joint) throws IOException {
        download.work("Même Nom_11_assignsubmission_file" + joint + "A.java")
                .work("Meme Nom_12_assignsubmission_file" + joint + "A.java")
                .with("Meme Nom_12_assignsubmission_onlinetext" + joint + "onlinetext.html", "<p>Done</p>")
                .with("Participant_13_assignsubmission_file" + joint + "work.zip", zip(SOURCE, "A.java"))
                .work("样本_14_assignsubmission_file" + joint + "A.java")
                .with("notes.txt", "");

        Opened opened = clean("14", "Meme-Nom_11", "Meme-Nom_12", "Participant_13");

        assertThat(opened.origins().get(1)).isEqualTo(Upload.by(Origin.Platform.MOODLE, "Même Nom", "11", false));
        assertThat(opened.notices())
                .containsExactly(
                        "Recognised a Moodle download with 4 submissions.",
                        "notes.txt belongs to no student, and is not graded.");
    }

    @Test
    void moodlesDefaultGroupShowsThatAllAreTeams() throws IOException {
        download.work("Default group_assignsubmission_file/A.java", "Blue 2_7_assignsubmission_file/A.java");

        assertThat(clean("Blue-2_7", "Default-group").origins()).allMatch(Origin::team);
    }

    @Test
    void canvasNamesAreTakenApartAndRestored() throws IOException {
        download.work("late_LATE_5101_880201_A-1.java", "group_12_5102_880202_A.java", "LATE_anon_aB3x9_880203_A.java")
                .work("même_5104_880204_A-0f8fad5b-d9cb-469f-a165-70867728950e.java", "twice_5106_880207_A-2.java")
                .with("dated_5105_880205_2026_10_lab.zip", zip(SOURCE, "A.java"))
                .with("twice_5106_880206_A-1.java", OLD);

        Opened opened = clean("anon_aB3x9", "dated_5105", "group_12_5102", "late_5101", "meme_5104", "twice_5106");

        assertThat(opened.origins()).extracting(Origin::late).containsExactly(true, false, false, true, false, false);
        assertThat(opened.origins().get(5).attempts()).isEqualTo(2);
        assertThat(opened.notices()).anyMatch(notice -> notice.startsWith("twice_5106_880206_A-1.java is from an"));
    }

    @Test
    void canvasKeepsTextEntriesAndNumberedParts() throws IOException {
        Opened opened = download.with("group_1_5101_text.html", "<p>No file</p>")
                .with("parts_5102_880201_part-1.java", "class B {}")
                .with("parts_5102_880202_part-2.java", "class C {}")
                .work("anon_aB3x9_880203_A.java", "anon_Ab3x9_880204_A.java")
                .inEveryForm(folder);

        assertThat(opened.origins()).extracting(Origin::id).containsExactly("Ab3x9", "aB3x9", "5101", "5102");
        assertThat(opened.ids().subList(0, 2)).allMatch(id -> id.matches("anon_\\w{5}_\\p{XDigit}{8}"));
        assertThat(opened.students().get(2).work().unreadable()).isTrue();
        assertThat(opened.students().get(3).work().sources()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"attempt", "Tentative"})
    void blackboardGradesTheLatestAttemptUnderItsOriginalNames(String word) throws IOException {
        String latest = "Lab_1_s_one_" + word + "_2026-10-06-21-05-00";
        download.with("Lab_1_s_one_" + word + "_2026-10-05-09-00-00_A.java", OLD)
                .work(latest + "_mangled.java", "Lab_1_two_" + word + "_2026-10-01-00-00-00_A.java")
                .with(
                        latest + ".txt",
                        "Name: Sample One (s_one)\r\nAssignment: Lab_1\r\n\r\nFiles:\r\n\tOriginal filename: A.java\r\n"
                                + "\tFilename: " + latest + "_mangled.java\r\n");

        Opened opened = clean("Sample-One_s_one", "two");

        assertThat(opened.students().get(0).submitted()).isEqualTo("2026-10-06T21:05:00");
        assertThat(opened.origins()).extracting(Origin::attempts).containsExactly(2, 1);
        assertThat(opened.notices()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {" - ", "/"})
    void brightspaceOrdersAttemptsByTimeAndNotByText(String joint) throws IOException {
        download.with("601-93 - Same Name - Sep 30, 2026 905 PM" + joint + "A.java", OLD)
                .work("601-93 - Same Name - Oct 6, 2026 1205 AM" + joint + "A.java")
                .with("602-93 - Same Name - s123 - Oct 6, 2026 905 PM" + joint + "lab - 1.zip", zip(SOURCE, "A.java"))
                .with("index.html", "");

        Opened opened = clean("Same-Name_601", "Same-Name_602");

        assertThat(opened.students())
                .extracting(Student::submitted)
                .containsExactly("2026-10-06T00:05:00", "2026-10-06T21:05:00");
        assertThat(opened.notices()).hasSize(3).last().asString().startsWith("index.html");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Aug 6, 2026 9_05 PM", "6 août 2026 21 h 05", "06 August, 2026 2105", "2026-08-06 2105"})
    void brightspaceTimesFollowTheLocale(String text) {
        assertThat(BrightspaceTime.read(text)).contains("2026-08-06T21:05:00");
    }

    @Test
    void gradescopeSurvivesItsYaml() throws IOException {
        download.work("submission_1/A.java", "submission_2/A.java", "submission_3/A.java")
                .with("submission_metadata.yml", """
                ---
                submission_1:
                  :submitters:
                  - :name: !binary |-
                      TcOqbWU=
                    :sid: 0017
                    :email: one@example.org
                  :created_at: &1 2026-10-06 21:05:00.120000000 -07:00
                  :results:
                    output: '\033[31m
                      submission_3:
                '
                  :history:
                  - :created_at: 2026-10-01 00:00:00.000000000 Z
                ...
                submission_2:
                  :submitters:
                  - :name: Second
                    :sid: '22'
                  - :name: First
                    :sid:
                    :email: a@example.org
                  :created_at: *1
                submission_3:
                  :submitters: [broken
                submission_4:
                  :submitters:
                  - :name: Absent
                """);

        Opened opened = clean("First-Second_a-example-org-22", "Meme_0017", "submission_3");

        assertThat(opened.origins().get(0).team()).isTrue();
        assertThat(opened.origins().get(1).people())
                .containsExactly(new Origin.Person("Même", "0017", "one@example.org"));
        assertThat(opened.students().get(1).submitted()).isEqualTo("2026-10-06T21:05:00.12-07:00");
        assertThat(String.join("\n", opened.notices())).contains("whose submission_3 is", "lists submission_4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lab_3_40211_one.zip lab_3_40212_two.zip",
                "lab_3_40211_one.java lab_3_40212_two.java",
                "one_2026_10_lab.zip two_2026_11_lab.zip",
                "one_401_1_lab.zip two_402_1_lab.zip",
                "one/A.java two/A.java three_5101_880201_A.java",
                "one/one_5101_880201_A.java two/two_5102_880202_A.java",
                "submission_1/A.java submission_2/A.java"
            })
    void aPlainClassIsNotTakenForADownload(String names) throws IOException {
        Opened opened = Downloads.open(download.work(names.split(" ", -1)).unpacked(folder));

        assertThat(opened.origins()).hasSameSizeAs(names.split(" ", -1)).containsOnlyNulls();
    }

    @Test
    void workAddedToADownloadIsGradedButItsOwnZipIsNot() throws IOException {
        download.work("one_5101_880201_A.java").zipped(folder.resolve("submissions.zip"), "");
        Opened opened =
                Downloads.open(download.work("mailed/A.java", "a.pdf", "b.csv").unpacked(folder));

        assertThat(opened.ids()).containsExactly("mailed", "one_5101");
        assertThat(String.join("\n", opened.notices()))
                .contains("mailed does not fit", "a.pdf belongs", "b.csv belongs", "submissions.zip belongs");
    }

    @Test
    void aDownloadIsFoundBesideAnotherFolderOrAloneInOne() throws IOException {
        download.work("one_5101_880201_A.java", "two_5102_880202_A.java").unpacked(folder.resolve("week/all"));
        Fixtures.write(folder.resolve("week/feedback/notes.txt"), SOURCE);
        download.zipped(Files.createDirectory(folder.resolve("saved")).resolve("submissions.zip"), "");

        assertThat(Downloads.open(folder.resolve("week")).ids()).containsExactly("one_5101", "two_5102");
        assertThat(Downloads.open(folder.resolve("saved")).ids()).containsExactly("one_5101", "two_5102");
    }

    @Test
    void twoThousandNamesakesAreTwoThousandStudents() throws IOException {
        for (int i = 0; i < 2000; i++) {
            download.work("same_" + (5000 + i) + "_" + (880_000 + i) + "_A-1.java");
        }
        Opened opened = Downloads.open(download.zipped(folder.resolve("large.zip"), ""));

        assertThat(opened.students())
                .hasSize(2000)
                .allMatch(student -> paths(student.work()).equals(List.of("A.java")));
    }
}
