package bitgrade.harness.grading.folder;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.ResultJson;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.html.HtmlPages;
import bitgrade.harness.packaging.starter.KitFolder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stored files stand for those that users keep, so they are never edited. A new format gets new ones. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/stored");
    private static final Path OUTPUT = STORED.resolve("output-1");

    @Test
    void aResultOfFormatOneOpensWhole() throws IOException {
        String json = Files.readString(OUTPUT.resolve("students/sample/result.json"));

        StudentResult result = ResultJson.read(json);

        assertThat(values(new ResultJson().write(result))).containsAllEntriesOf(values(json));
        assertThat(new HtmlPages(Locale.ENGLISH).student(result)).contains("Move the symbol; do not swap it.");
    }

    @Test
    void anEarlierKitsResultStillTellsWhatWasLeftForFinalGrading() throws IOException {
        String json = """
                {"format": 1, "student": "sample", "assignment": "week", "seed": 1, "score": 0, "maxScore": 5, "notes": [],
                 "environment": {"grader": "1", "java": 17, "walls": [], "practice": true}, "timing": {"millis": 1},
                 "exercises": [{"id": "mtf", "title": "", "status": "failed", "score": 0, "maxScore": 5, "compileErrors": [],
                   "checks": [
                     {"id": "held", "name": "", "kind": "rule", "status": "skipped", "score": 0, "maxScore": 0, "message": "Later."},
                     {"id": "stopped", "name": "", "kind": "rule", "status": "skipped", "score": 0, "maxScore": 5,
                      "method": "encode", "message": "Stopped before."}]}]}""";

        assertThat(ResultJson.read(json).exercises().get(0).checks())
                .extracting(CheckResult::leftForFinal)
                .containsExactly(true, false);
    }

    @Test
    void anOutputFoldersRecordsStillVouchForItsFiles() {
        assertThat(StoredStudent.ids(OUTPUT)).containsExactly("sample");
        assertThat(new StoredStudent(OUTPUT, "sample").result().map(StudentResult::score))
                .hasValue(3.6);
    }

    @Test
    void anEarlierKitIsStillKnownAsUntouched(@TempDir Path kit) throws IOException {
        PathUtils.copyDirectory(STORED.resolve("kit-1"), kit);
        assertThat(kit.resolve("statements/mtf.md")).exists();

        new KitFolder(kit).write(Map.of("README.md", new byte[0]));

        assertThat(kit.resolve("statements/mtf.md")).doesNotExist();
    }

    /** Every scalar, by its path. */
    private static Map<String, String> values(String json) throws IOException {
        Map<String, String> values = new TreeMap<>();
        try (JsonParser parser = new JsonMapper().createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }
}
