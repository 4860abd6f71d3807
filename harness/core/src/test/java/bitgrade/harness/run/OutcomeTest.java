package bitgrade.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.judge.Judge;
import bitgrade.harness.report.Pages;
import bitgrade.harness.result.Cause;
import bitgrade.harness.result.CheckResult;
import bitgrade.harness.result.ClassResult;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutcomeTest {
    @ParameterizedTest
    @ValueSource(strings = {"en", "fr"})
    void theClassPageGetsTheWholeReasonForABarredCall(String tag) {
        Locale language = Locale.forLanguageTag(tag);
        String reason = Texts.beside(Judge.class, language)
                .get("barred", "java.util.concurrent.Executors.newFixedThreadPool", " (MyMoveToFront.java:12)");
        var check = new CheckResult(
                "works",
                "works",
                CheckResult.Kind.EXAMPLE,
                CheckResult.Status.FAILED,
                0,
                10,
                Cause.BARRED_API,
                "encode",
                reason,
                null,
                null,
                null,
                null);
        var exercise = new ExerciseResult(
                "one", "One", ExerciseResult.Status.FAILED, 0, 10, "One", null, List.of(), List.of(check));
        var environment = new StudentResult.Environment("1", 17, List.of());
        var result = StudentResult.judged("sample", "week", 1, List.of(), false, List.of(exercise), environment, 0);

        StudentResult brief = Outcome.of(result, Optional.empty()).result();

        assertThat(new Pages(language).index(new ClassResult(List.of(brief), List.of())))
                .contains(reason);
    }
}
