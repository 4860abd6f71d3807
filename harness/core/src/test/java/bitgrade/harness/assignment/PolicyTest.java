package bitgrade.harness.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.result.Adjustment;
import bitgrade.harness.result.Origin;
import bitgrade.harness.result.Origin.Person;
import bitgrade.harness.result.Origin.Platform;
import bitgrade.harness.result.SampleResults;
import bitgrade.harness.result.StudentResult;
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

class PolicyTest {
    // The clocks of Paris go back in the night after this deadline.
    private static final String DUE = "'timeZone': 'Europe/Paris', 'deadline': '2026-10-24 23:59', ";
    private static final String DAILY = DUE + "'late': {'percent': 10, 'per': 'day'}";
    private static final String EXTENDED =
            ", 'extensions': [{'student': 'sample', 'deadline': '2026/10/27', 'reason': 'Illness'}]";

    @TempDir
    Path folder;

    private Policy read(String members) throws IOException {
        String json = "{'exercises': ['sorting'], " + members + "}";
        Path file = Files.writeString(folder.resolve("week.json"), json.replace('\'', '"'));
        Catalogue catalogue = new Catalogue(List.of(new AssignmentsTest.Sample("sample")));
        return Assignments.only(Assignments.find(file.toString(), catalogue), List.of("sorting"))
                .policy();
    }

    private StudentResult apply(String members, StudentResult result) throws IOException {
        return read(members).apply(result, Locale.ENGLISH);
    }

    private static StudentResult at(String time) {
        return SampleResults.of("sample", 8).withOrigin(null, time);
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
        assertThat(Policy.NONE.apply(extended, Locale.ENGLISH)).isEqualTo(at("2026-10-28T09:00"));
    }

    @Test
    void aMarkWithoutATimeCostsOnlyWhatItProves() throws IOException {
        StudentResult marked = SampleResults.of("sample", 8)
                .withOrigin(new Origin(Platform.CANVAS, "sample", "1", false, List.of(), true, 1, null), null);
        String grace = DUE + "'late': {'percent': 10, 'per': 'day', 'graceMinutes': 5}";

        assertThat(apply(DAILY, marked).score()).isEqualTo(7.2);
        assertThat(apply(DAILY + EXTENDED, marked).score()).isEqualTo(8);
        assertThat(apply(grace, marked).score()).isEqualTo(8);
        assertThat(read(grace).unmatched(List.of(marked, at("2026-10-01T09:00"))))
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
        Policy policy = read("""
                'adjustments': [{'student': 'Same Name', 'points': -1, 'reason': 'a'},
                                {'student': 'Same Nmae', 'points': -1, 'reason': 'b'}]""");

        assertThat(policy.among(twins).apply(twins.get(0), Locale.ENGLISH).score())
                .isEqualTo(8);
        assertThat(String.join("\n", policy.unmatched(twins)))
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
