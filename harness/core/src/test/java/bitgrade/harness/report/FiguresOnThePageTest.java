package bitgrade.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.result.Cause;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.Counterexample;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.Figure;
import bitgrade.harness.result.ResultJson;
import bitgrade.harness.result.StudentResult;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FiguresOnThePageTest {
    private static final String TEXT = "\"><probe>";

    private static StudentResult result() {
        Figure.Node leaf = new Figure.Node(TEXT, List.of(TEXT), TEXT, true, true, List.of());
        Figure.Node root = new Figure.Node("root", List.of(), "", false, false, List.of(leaf));
        Figure.Table table = new Figure.Table(List.of(TEXT), List.of(new Figure.Row(List.of(TEXT), true)));
        List<Figure> figures = List.of(new Figure(TEXT, root, null), new Figure(TEXT, null, table));
        var example = new Counterexample("f()", null, "1", false, "2", List.of(), List.of(), null, figures);
        var check = new CheckResult(
                "c",
                "c",
                CheckResult.Kind.PROPERTY,
                CheckResult.Status.FAILED,
                0,
                1,
                Cause.WRONG_ANSWER,
                "f",
                "Wrong.",
                null,
                example,
                null,
                null);
        var exercise =
                new ExerciseResult("e", "e", ExerciseResult.Status.FAILED, 0, 1, "E", null, List.of(), List.of(check));
        var environment = new StudentResult.Environment("1", 17, List.of());
        return StudentResult.judged("sample", "a", 1, List.of(), false, List.of(exercise), environment, 0);
    }

    @Test
    void figuresAreEscapedAndMarkedInWordsToo() {
        String escaped = "&quot;&gt;&lt;probe&gt;";
        assertThat(new Pages(Locale.ENGLISH).student(result()))
                .doesNotContain("<probe>")
                .contains("<title>" + escaped + "</title>", "►")
                .contains("<desc>root (%1$s: %1$s, %1$s, marked (…))</desc>".formatted(escaped));
    }

    @Test
    void figuresSurviveTheResultFile() throws IOException {
        assertThat(ResultJson.read(new ResultJson().write(result()))).isEqualTo(result());
    }
}
