package bitgrade.harness.grading.deadline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.model.assignment.DeadlinePolicy;
import bitgrade.harness.model.assignment.file.AssignmentFinder;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.SampleCatalogue;
import bitgrade.harness.model.result.Adjustment;
import bitgrade.harness.model.result.SampleResults;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Origin.Person;
import bitgrade.harness.model.submission.Origin.Platform;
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

class ScoreAdjusterTest {
    // The clocks of Paris go back in the night after this deadline.
    private static final String DUE = "'timeZone': 'Europe/Paris', 'deadline': '2026-10-24 23:59', ";
    private static final String DAILY = DUE + "'late': {'percent': 10, 'per': 'day'}";
    private static final String EXTENDED =
            ", 'extensions': [{'student': 'sample', 'deadline': '2026/10/27', 'reason': 'Illness'}]";

    @TempDir
    Path folder;

    private DeadlinePolicy read(String members) throws IOException {
        String json = "{'exercises': ['sorting'], " + members + "}";
        Path file = Files.writeString(folder.resolve("week.json"), json.replace('\'', '"'));
        Catalogue catalogue = SampleCatalogue.of("sorting", "merging");
        return AssignmentFinder.only(AssignmentFinder.find(file.toString(), catalogue), List.of("sorting"))
                .policy();
    }

    private StudentResult apply(String members, StudentResult result) throws IOException {
        return new ScoreAdjuster(read(members), List.of(result.handin()), Locale.ENGLISH).apply(result);
    }

    private static StudentResult at(String time) {
        return SampleResults.of("sample", 8).withHandin(new Handin("sample", null, time));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'day'                     | 2026-10-24T23:59:59.9         | 8
            'day'                     | 2026-10-24T21:59:59Z          | 8
            'day'                     | 2026-10-24T15:00-07:00        | 7.2
            'day'                     | 2026-10-25T23:59:59           | 7.2
            'day'                     | 2026-10-26T00:00              | 6.4
            'day'                     | 2027-01-01T00:00              | 0
            'day', 'cap': 25          | 2027-01-01T00:00              | 6
            'once'                    | 2027-01-01T00:00              | 7.2
            'day', 'graceMinutes': 15 | 2026-10-25T00:14:59           | 8
            'day', 'graceMinutes': 15 | 2026-10-25T00:15              | 7.2
            'day', 'graceMinutes': 15 | 2026-10-26T00:05              | 6.4
            'day'                     | not a time                    | 8
            """)
    void chargesForEachStartedDay(String per, String submitted, double score) throws IOException {
        assertThat(apply(DUE + "'late': {'percent': 10, 'per': " + per + "}", at(submitted))
                        .score())
                .isEqualTo(score);
    }

    @Test
    void anExtensionMovesTheDeadlineAndAnotherPolicyReplacesTheLast() throws IOException {
        StudentResult late = apply(DAILY, at("2026-10-28T09:00"));
        StudentResult extended = apply(DAILY + EXTENDED, late);

        assertThat(late.score()).isEqualTo(4.8);
        assertThat(extended.score()).isEqualTo(7.2);
        assertThat(extended.timing().deadline()).isEqualTo("2026-10-27T23:59:59+01:00");
        assertThat(extended.adjustments())
                .extracting(Adjustment::kind)
                .containsExactly(Adjustment.Kind.EXTENSION, Adjustment.Kind.LATE);
        assertThat(apply(DAILY + EXTENDED, extended)).isEqualTo(extended);
        assertThat(new ScoreAdjuster(DeadlinePolicy.NONE, List.of(), Locale.ENGLISH).apply(extended))
                .isEqualTo(at("2026-10-28T09:00"));
    }

    @Test
    void aMarkWithoutATimeCostsOnlyWhatItProves() throws IOException {
        StudentResult marked = SampleResults.of("sample", 8)
                .withHandin(new Handin(
                        "sample", new Origin(Platform.CANVAS, "sample", "1", false, List.of(), true, 1, null), null));
        String grace = DUE + "'late': {'percent': 10, 'per': 'day', 'graceMinutes': 5}";

        assertThat(apply(DAILY, marked).score()).isEqualTo(7.2);
        assertThat(apply(DAILY + EXTENDED, marked).score()).isEqualTo(8);
        assertThat(apply(grace, marked).score()).isEqualTo(8);
        assertThat(new ScoreAdjuster(
                                read(grace),
                                List.of(marked.handin(), at("2026-10-01T09:00").handin()),
                                Locale.ENGLISH)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("No late penalty was taken from sample:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'Team A-12'", "12", "'team a'", "'ONE@example.org'", "'Accent, Ete'", "'s1'"})
    void aStudentIsNamedInAnyWay(String name) throws IOException {
        StudentResult team = SampleResults.from(
                Platform.GRADESCOPE, "Team A", "12", 8, new Person("Été Accent", "s1", "one@example.org"));
        String policy = "'adjustments': [{'student': " + name + ", 'points': 5, 'reason': 'Bonus'}]";

        assertThat(apply(policy, team).score()).isEqualTo(10);
        assertThat(apply(policy, SampleResults.of("other", 8)).score()).isEqualTo(8);
    }

    @Test
    void anEntryForNobodyOrForSeveralIsToldAndNotApplied() throws IOException {
        List<StudentResult> twins = List.of(
                SampleResults.from(Platform.MOODLE, "Same Name", "1", 8),
                SampleResults.from(Platform.MOODLE, "Same Name", "2", 8));
        DeadlinePolicy policy = read("""
                'adjustments': [{'student': 'Same Name', 'points': -1, 'reason': 'a'},
                                {'student': 'Same Nmae', 'points': -1, 'reason': 'b'}]""");

        ScoreAdjuster adjuster = new ScoreAdjuster(
                policy, twins.stream().map(StudentResult::handin).toList(), Locale.ENGLISH);

        assertThat(adjuster.apply(twins.get(0)).score()).isEqualTo(8);
        assertThat(String.join("\n", adjuster.warnings()))
                .contains("line 1: \"Same Name\" names several", "line 2: Unknown student", "mean \"Same Name\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'deadline': '2026-10-06'                              | needs a time zone
            'timeZone': 'Europe/Pariss'                           | Did you mean "Europe/Paris"?
            'timeZone': 'UTC', 'deadline': '06/10/2026'           | a date with the year first
            'timeZone': 'UTC', 'deadline': '2026-02-30 10:00'     | a date with the year first
            'late': {'percent': 110, 'per': 'day'}                | from 0 to 100, not 110
            'late': {'percent': 10, 'per': 'days'}                | Did you mean "day"?
            'late': {'percent': 10, 'per': 'day', 'grace': 5}     | Did you mean "graceMinutes"?
            'adjustments': [{'student': 'a', 'points': 1}]        | "reason" is missing
            'extensions': {'a': 1}                                | must be a list
            """)
    void namesMistakesWithTheirLine(String members, String message) {
        assertThatThrownBy(() -> read("\n" + members)).hasMessageContainingAll("line 2: ", message);
    }
}
