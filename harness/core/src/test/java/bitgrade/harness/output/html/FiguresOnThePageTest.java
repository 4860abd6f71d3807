package bitgrade.harness.output.html;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.evidence.Counterexample;
import bitgrade.harness.model.evidence.RenderedFigure;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.ResultJson;
import bitgrade.harness.model.result.StudentResult;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FiguresOnThePageTest {
    private static final String TEXT = "\"><probe>";

    private static StudentResult result() {
        RenderedFigure.Node leaf = new RenderedFigure.Node(TEXT, List.of(TEXT), TEXT, true, true, List.of());
        RenderedFigure.Node root = new RenderedFigure.Node("root", List.of(), "", false, false, List.of(leaf));
        RenderedFigure.Table table =
                new RenderedFigure.Table(List.of(TEXT), List.of(new RenderedFigure.Row(List.of(TEXT), true)));
        List<RenderedFigure> figures =
                List.of(new RenderedFigure(TEXT, root, null), new RenderedFigure(TEXT, null, table));
        var example = new Counterexample("f()", null, "1", false, "2", List.of(), List.of(), null, figures, null);
        var check = CheckVerdict.failed(Cause.WRONG_ANSWER, "f", "Wrong.")
                .counterexample(example)
                .toResult("c", "c", CheckResult.Kind.PROPERTY, 1);
        var exercise =
                new ExerciseResult("e", "e", ExerciseResult.Status.FAILED, 0, 1, "E", null, List.of(), List.of(check));
        var environment = new StudentResult.Environment("1", 17, List.of());
        return StudentResult.judged("sample", "a", 1, List.of(), false, List.of(exercise), environment, 0);
    }

    @Test
    void figuresAreEscapedAndMarkedInWordsToo() {
        String escaped = "&quot;&gt;&lt;probe&gt;";
        assertThat(new HtmlPages(Locale.ENGLISH).student(result()))
                .doesNotContain("<probe>")
                .contains("<title>" + escaped + "</title>", "►")
                .contains("<desc>root (%1$s: %1$s, %1$s, marked (…))</desc>".formatted(escaped));
    }

    @Test
    void figuresSurviveTheResultFile() throws IOException {
        assertThat(ResultJson.read(new ResultJson().write(result()))).isEqualTo(result());
    }
}
