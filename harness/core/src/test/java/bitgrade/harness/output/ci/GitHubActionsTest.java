package bitgrade.harness.output.ci;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.evidence.CompileError;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Submission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitHubActionsTest {
    private static final String MARKUP =
            "</pre>\n\n```\n# big <img src=x> [link](x) **bold** 50% ##[error]é\n::error::x";
    private static final String FILE = "a,b%.java";
    private static final Submission NO_SOURCES = new Submission("sample", List.of(), List.of());

    @TempDir
    Path workspace;

    private static StudentResult withCompileErrors(int causes) {
        var check = CheckVerdict.notRun().toResult("c", "c", CheckResult.Kind.RULE, 1);
        List<ExerciseResult> exercises = IntStream.rangeClosed(1, causes)
                .mapToObj(line -> new ExerciseResult(
                        "e" + line,
                        "Title",
                        ExerciseResult.Status.NOT_COMPILED,
                        0,
                        1,
                        null,
                        MARKUP,
                        List.of(new CompileError(FILE, line, 1, MARKUP, MARKUP)),
                        List.of(check)))
                .toList();
        var environment = new StudentResult.Environment("1", 17, List.of());
        return StudentResult.judged("sample", "sample", 1, List.of(MARKUP), false, exercises, environment, 0);
    }

    private GitHubActions actions(Path summary) {
        return GitHubActions.in(
                        Map.of(
                                "GITHUB_ACTIONS", "true",
                                "GITHUB_WORKSPACE", workspace.toString(),
                                "GITHUB_STEP_SUMMARY", summary.toString()),
                        Locale.ENGLISH)
                .orElseThrow();
    }

    @Test
    void aStudentsTextMakesNoElementInTheSummary() {
        String markdown = new JobSummary(Locale.ENGLISH).of(withCompileErrors(1), 10_000);
        String html =
                HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown));

        assertThat(html)
                .contains("&lt;img src=x&gt; [link](x) **bold**")
                .doesNotContain("<img", "<a ", "<strong", "<h1", "<code");
    }

    @Test
    void theSummaryIsAppendedWithinTheLimitInBytes() throws IOException {
        String earlier = "é".repeat((1 << 19) - 1500);
        Path summary = Files.writeString(workspace.resolve("summary"), earlier);

        actions(summary).summarise(withCompileErrors(30), warning -> {});

        assertThat(Files.size(summary)).isLessThanOrEqualTo(1 << 20);
        assertThat(Files.readString(summary).substring(earlier.length()))
                .contains("Score: 0 / 30", "Fix 1")
                .endsWith("</pre>\n\nThe rest does not fit here. The report has it all.\n");
        for (int room = 0; room < 1500; room += 37) {
            assertThat(new JobSummary(Locale.FRENCH)
                            .of(withCompileErrors(3), room)
                            .getBytes(UTF_8)
                            .length)
                    .isLessThanOrEqualTo(room);
        }
    }

    @Test
    void aSummaryThatCannotBeWrittenIsOnlyAWarning() {
        List<String> warnings = new ArrayList<>();
        actions(workspace.resolve("absent/summary")).summarise(withCompileErrors(1), warnings::add);

        assertThat(warnings).singleElement().asString().startsWith("Cannot write the job summary");
    }

    @Test
    void annotationsAreEscapedCappedAndRelativeToTheWorkspace(@TempDir Path elsewhere) throws IOException {
        Path project = Files.createDirectory(workspace.resolve("project"));
        Path file = Files.createFile(project.resolve(FILE));
        Files.createFile(elsewhere.resolve(FILE));
        GitHubActions actions = actions(workspace.resolve("summary"));

        for (Path handin : List.of(project, file)) {
            assertThat(actions.annotations(withCompileErrors(12), NO_SOURCES, handin))
                    .hasSize(10)
                    .allSatisfy(line -> assertThat(line)
                            .startsWith("::error file=project/a%2Cb%25.java,line=")
                            .contains("50%25")
                            .doesNotContain("\n", "\r", "##["));
        }
        for (Path handin : List.of(elsewhere, Files.createFile(workspace.resolve("work.zip")))) {
            assertThat(actions.annotations(withCompileErrors(1), NO_SOURCES, handin))
                    .singleElement()
                    .asString()
                    .startsWith("::error title=");
        }
    }

    @Test
    void bothFormsOfCommandAreDefusedAndJavaIsLeftAlone() {
        assertThat(WorkflowCommands.defuse("::a::\n \u00a0\t:::b\nx ###[c] #\u200b#[d] List::of"))
                .isEqualTo("\\u003a:a::\n \u00a0\t\\u003a::b\nx ###\\u005bc] #\u200b#\\u005bd] List::of");
    }

    @Test
    void theDeclarationIsFoundPastCommentsCallsHelpersAndOtherClasses() {
        var sources = List.of(
                new Submission.Source("old/Sample.java", "package old; class Sample { public int encode() { } }"),
                new Submission.Source("Base.java", "class Base {\r\n public int decode(int x) { return x; } }"),
                new Submission.Source("Sample.java", """
                        package work;
                        /* class Sample { public int encode(int x) { */
                        public class Sample extends Base {
                            String text = "public int encode(int x) {"; char brace = '{';
                            class Inner { public int encode(int x) { return 0; } }
                            private int encode(int x, int y) { return encode(x); }
                            @Override public int
                                encode(int x) throws Error { return x; }
                        }
                        """));

        assertThat(DeclarationFinder.find("work.Sample", "encode", sources))
                .contains(new SourcePosition("Sample.java", 8));
        assertThat(DeclarationFinder.find("work.Sample", "decode", sources))
                .contains(new SourcePosition("Base.java", 2));
        assertThat(DeclarationFinder.find("work.Sample", "other", sources))
                .contains(new SourcePosition("Sample.java", 3));
        assertThat(DeclarationFinder.find("Absent", null, sources)).isEmpty();
    }
}
