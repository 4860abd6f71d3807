package bitgrade.harness.model.assignment.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.exercise.SampleCatalogue;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class AssignmentFileTest {
    private static final Catalogue CATALOGUE = SampleCatalogue.of("sorting", "merging");

    @TempDir
    Path folder;

    private Assignment read(String json) throws IOException {
        Path file = Files.writeString(folder.resolve("week.json"), json.replace('\'', '"'), StandardCharsets.UTF_16);
        return AssignmentFinder.find(file.toString(), CATALOGUE);
    }

    @Test
    void readsEverySetting() throws IOException {
        Assignment assignment = read("""
                {'format': 1, 'name': 'Été', 'seed': -9007199254740993, // a comment
                 'exercises': [{'id': 'merging', 'points': 2.5, 'leaveOut': ['isQuick', 'keeps order']}, 'sorting',]}
                """);

        assertThat(assignment.name()).isEqualTo("Été");
        assertThat(assignment.seed()).isEqualTo(-9007199254740993L);
        assertThat(assignment.maxScore()).isEqualTo(12.5);
        assertThat(assignment.tasks().get(0).checks())
                .extracting(CheckDescriptor::id)
                .containsExactly("takesNothing");
    }

    @Test
    void needsOnlyTheExercises() throws IOException {
        assertThat(read("{'exercises': ['sorting']}"))
                .extracting(Assignment::name, Assignment::seed, Assignment::maxScore)
                .containsExactly("week", 1L, 10.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'sead': 1}                                                  | Did you mean "seed"?
            {'exercises': ['sortign']}                                   | Did you mean "sorting"?
            {'exercises': [{'id': 'sorting', 'leaveOut': ['is quik']}]}  | Did you mean "is quick"?
            {'exercises': [{'id': 'sorting', 'leaveOut': 'isQuick'}]}    | must be a list
            {'exercises': [{'id': 'sorting', 'leaveOut': ['isQuick', 'is quick']}]} | already on line 2
            {'exercises': [{'id': 'sorting', 'leaveOut': ['isQuick', 'keepsOrder', 'takesNothing']}]} | every check
            {'exercises': ['sorting', {'id': 'sorting'}]}                | already on line 2
            {'seed': 1, 'seed': 2}                                       | already on line 2
            {'exercises': [{'id': 'sorting', 'points': 0}]}              | not 0
            {'exercises': [{'id': 'sorting', 'points': 0.001}]}          | not 0.001
            {'exercises': [{'id': 'sorting', 'points': 1e99999999999}]}  | not 1e99999999999
            {'exercises': [{'id': 'sorting', 'points': '5'}]}            | not "5"
            {'exercises': [{'points': 5}]}                               | no "id"
            {'exercises': []}                                            | not an empty list
            {'seed': 1.5}                                                | whole number
            {'seed': 9223372036854775808}                                | whole number
            {'format': 2}                                                | the only format
            {'name': null}                                               | not null
            {}                                                           | "exercises" is missing
            []                                                           | must be an object
            {'exercises': ['sorting'                                     | not valid JSON
            {} {}                                                        | after the end
            ``                                                           | empty
            """)
    void namesEachMistakeWithItsLine(String json, String words) {
        assertThatThrownBy(() -> read("\r\n" + json))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("week.json, line 2: ")
                .hasMessageContaining(words)
                .hasMessageNotContaining("Source");
    }

    @Test
    void tellsAllMistakesAtOnce() {
        assertThatThrownBy(() -> read("{'exercises': ['sort'],\n'seed': true}"))
                .hasMessageMatching("(?s).*line 1: Unknown exercise.*line 2: \"seed\".*");
    }

    @Test
    void picksPacksAndExercisesByName() {
        Assignment sample = AssignmentFinder.find("sample", CATALOGUE);

        assertThat(AssignmentFinder.only(sample, List.of("merging")).tasks())
                .containsExactly(sample.tasks().get(1));
        assertThatThrownBy(() -> AssignmentFinder.only(sample, List.of("merge")))
                .hasMessageContaining("mean \"merging\"");
        assertThatThrownBy(() -> AssignmentFinder.find("simple", CATALOGUE)).hasMessageContaining("mean \"sample\"");
        assertThatThrownBy(() -> AssignmentFinder.find("absent.json", CATALOGUE))
                .hasMessageContaining("no such file");
    }
}
