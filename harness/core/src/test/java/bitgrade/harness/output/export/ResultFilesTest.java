package bitgrade.harness.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.GrowthCurve;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.ResultJson;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.support.files.AtomicFile;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ResultFilesTest {
    private static final String AWKWARD = "<script>]]>&\"\0\033\ud800\uffff 𝄞";
    private static final ResultFiles FILES = new ResultFiles(Locale.ENGLISH);

    @TempDir
    Path out;

    private static StudentResult result(String student) {
        var frame = new Counterexample.Frame(AWKWARD, AWKWARD, 3, AWKWARD);
        var example = new Counterexample(
                "f(1)", AWKWARD, "2", false, AWKWARD, List.of(AWKWARD), List.of(frame), AWKWARD, List.of(), null);
        var curve = new GrowthCurve("n", 2, 1.3, List.of(new GrowthCurve.Point(8, 64, 8)));
        var kind = CheckResult.Kind.PROPERTY;
        var passed = CheckVerdict.passed().toResult("a", "same", kind, 2.5);
        var failed = CheckVerdict.failed(Cause.WRONG_ANSWER, "f", AWKWARD)
                .hint(AWKWARD)
                .counterexample(example)
                .growth(curve)
                .toResult("b", "same", kind, 7.5);
        var skipped = CheckVerdict.notRun().toResult("c", "c", kind, 10);
        var errors = List.of(new CompileError("A.java", 7, 1, AWKWARD, AWKWARD));
        var exercises = List.of(
                new ExerciseResult(
                        "one",
                        "One",
                        ExerciseResult.Status.FAILED,
                        2.5,
                        10,
                        AWKWARD,
                        null,
                        List.of(),
                        List.of(passed, failed)),
                new ExerciseResult(
                        "two",
                        "Two",
                        ExerciseResult.Status.NOT_COMPILED,
                        0,
                        10,
                        null,
                        AWKWARD,
                        errors,
                        List.of(skipped)));
        var environment = new StudentResult.Environment("1.0.0", 17, List.of());
        return StudentResult.judged(student, "sample", 1, List.of(AWKWARD), false, exercises, environment, 5);
    }

    private String written(String file) throws IOException {
        FILES.write(out, result(AWKWARD));
        return Files.readString(out.resolve(file));
    }

    @Test
    void jsonHasTheDocumentedFormAndReadsBackWhole() throws IOException {
        String json = written("result.json");

        assertThat(json)
                .startsWith("{\n  \"format\": 1,\n  \"student\": ")
                .contains("\"status\": \"not-compiled\"", "\"cause\": \"wrong-answer\"", "\"maxScore\": 20.0")
                .doesNotContain("null");
        assertThat(ResultJson.read(json)).isEqualTo(result(AWKWARD));
    }

    @Test
    void xmlIsValidWithUniqueNamesAndTheMessageInTheBody() throws Exception {
        FILES.write(out, result(AWKWARD));
        Document xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(out.resolve("junit.xml").toFile());
        XPath path = XPathFactory.newDefaultInstance().newXPath();

        assertThat(path.evaluate("concat(/*/@tests, ' ', /*/@failures)", xml)).isEqualTo("3 2");
        assertThat(path.evaluate("//testcase[@name='same (b)']/failure", xml))
                .contains("<script>]]>&\"\\u0000\\u001b\\ud800\\uffff 𝄞", "Call: f(1)", "Expected: 2");
        assertThat(path.evaluate("//testcase[@classname='two']/failure", xml)).contains("A.java:7");
    }

    @Test
    void theReportShowsStudentsTextAsText() throws IOException {
        assertThat(written("report.html"))
                .contains("&lt;script&gt;", "2.5 <small>/ 20", "f(1)", "A.java:7", "to the power 2")
                .containsOnlyOnce("<script")
                .doesNotContain("<script>]]", "\033");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("report.html", "junit.xml", "result.json");
    }

    @Test
    void theClassFilesKeepNamesAsTextAndGiveNoZeroForAFault() throws IOException {
        FILES.of(new ClassResult(List.of(result("=1+1"), result("é, #<b>;@x")), List.of("-faulted")))
                .forEach((name, bytes) -> AtomicFile.write(out.resolve(name), bytes, out));

        assertThat(Files.readAllLines(out.resolve("grades.csv")))
                .containsExactly(
                        "\uFEFFstudent,score,maxScore,one,two",
                        "'=1+1,2.5,20,2.5,0",
                        "\"é, #<b>;'@x\",2.5,20,2.5,0",
                        "'-faulted,,,,");
        assertThat(Files.readString(out.resolve("index.html")))
                .contains("students/%C3%A9%2C%20%23%3Cb%3E%3B%40x/report.html", "#&lt;b&gt;", "-faulted", "2.5 of 20");
    }

    @Test
    void aClassInWhichNobodyWasGradedStillHasItsPage() {
        assertThat(FILES.of(new ClassResult(List.of(), List.of("faulted"))).get(ResultFiles.INDEX))
                .asString()
                .contains("faulted");
    }

    @Test
    void aFileInPlaceOfTheFolderIsNamedAndKept() throws IOException {
        Path file = Files.writeString(out.resolve("taken"), "mine");

        assertThatThrownBy(() -> FILES.write(file, result("sample")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("is in the way");
        assertThat(file).hasContent("mine");
    }
}
