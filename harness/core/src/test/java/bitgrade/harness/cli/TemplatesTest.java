package bitgrade.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.output.html.HtmlPages;
import bitgrade.harness.support.text.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    @TempDir
    Path templates;

    @Test
    void aChangedTemplateRewritesTheReportsWithoutGrading(@TempDir Path submissions, @TempDir Path out)
            throws IOException {
        SampleRuns runs = new SampleRuns(submissions, "first");
        runs.grade(out);
        Files.writeString(templates.resolve("report.ftlh"), "Own page of ${result.student}");
        runs.templates = templates;

        runs.grade(out);

        assertThat(runs.graded).isEmpty();
        assertThat(out.resolve("students/first/report.html")).hasContent("Own page of first");
    }

    @Test
    void mergeWritesTheReportsAgain(@TempDir Path submissions, @TempDir Path shard, @TempDir Path out)
            throws IOException {
        SampleRuns runs = new SampleRuns(submissions, "first");
        runs.grade(shard);
        Files.writeString(templates.resolve("style.css"), "/* own style */");

        assertThat(runs.merge(out, shard, Path.of("--templates"), templates)).isEqualTo(ExitCode.OK);

        assertThat(out.resolve("students/first/report.html")).content().contains("own style");
        assertThat(out.resolve("index.html")).content().contains("own style");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            report.ftlh | <#if>              | report.ftlh
            index.ftlh  | ${result.nothing}  | index.ftlh, line 1
            report.ftlh | ${t("nothing")}    | nothing
            raport.ftlh | fine               | overrides no template
            """)
    void aBrokenFolderIsRefusedAtOnce(String file, String text, String said) throws IOException {
        Files.writeString(templates.resolve(file), text);

        assertThatThrownBy(() -> new HtmlPages(Locale.ENGLISH, templates))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(said);
    }

    @Test
    void soIsAMissingOne() {
        assertThatThrownBy(() -> new HtmlPages(Locale.ENGLISH, templates.resolve("none")))
                .isInstanceOf(UserError.class)
                .hasMessageContaining("is not a folder");
    }
}
