package bitgrade.harness.grading.folder;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.engine.differential.checks.ExerciseJudge;
import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.html.HtmlPages;
import bitgrade.harness.support.text.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentOutcomeTest {
    @ParameterizedTest
    @ValueSource(strings = {"en", "fr"})
    void theClassPageGetsTheWholeReasonForABarredCall(String tag) {
        Locale language = Locale.forLanguageTag(tag);
        String reason = Messages.of(ExerciseJudge.class, language)
                .get("barred", "java.util.concurrent.Executors.newFixedThreadPool", " (MyMoveToFront.java:12)");
        var check = CheckVerdict.failed(Cause.BARRED_API, "encode", reason)
                .toResult("works", "works", CheckResult.Kind.EXAMPLE, 10);
        var exercise = new ExerciseResult(
                "one", "One", ExerciseResult.Status.FAILED, 0, 10, "One", null, List.of(), List.of(check));
        var environment = new StudentResult.Environment("1", 17, List.of());
        var result = StudentResult.judged("sample", "week", 1, List.of(), false, List.of(exercise), environment, 0);

        StudentResult brief = StudentOutcome.of(result, Optional.empty()).result();

        assertThat(new HtmlPages(language).index(new ClassResult(List.of(brief), List.of())))
                .contains(reason);
    }
}
