package bitgrade.harness.output.export;

import static org.assertj.core.api.Assertions.assertThat;

import bitgrade.harness.model.result.Adjustment;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.SampleResults;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.output.html.HtmlPages;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class OriginLinesTest {
    private static final StudentResult PLAIN = SampleResults.of("plain", 8);
    private static final StudentResult ADJUSTED = StudentResult.judged(
                    "adjusted", "week-1", 1, List.of(), true, PLAIN.exercises(), PLAIN.environment(), 5)
            .withHandin(new Handin(
                    "sample",
                    new Origin(Origin.Platform.GIT, "=<i>", "+7", false, List.of(), false, 3, "0a1b2c"),
                    "2026-10-07T08:00:00.5Z"))
            .withAdjustments(List.of(new Adjustment(Adjustment.Kind.MANUAL, -9, "-<b>")), "2026-10-06T23:59:59+02:00");
    private static final ClassResult BOTH = new ClassResult(List.of(ADJUSTED, PLAIN), List.of());

    @Test
    void theSpreadsheetAddsUpAndKeepsTextAsText() {
        assertThat(GradesCsv.write(BOTH).lines())
                .containsExactly(
                        "student,score,maxScore,one,name,platformId,adjustment,reasons,flag",
                        "adjusted,0,10,8,'=<i>,'+7,-8,'-<b>,unreadable",
                        "plain,8,10,8,,,,,");
    }

    @Test
    void thePagesTellHowTheWorkCameAndWhatChangedItsScore() {
        HtmlPages pages = new HtmlPages(Locale.ENGLISH);

        assertThat(pages.student(ADJUSTED))
                .contains("=&lt;i&gt; (+7)", "3; a later one", "0a1b2c", "could not be read", "-9</b> -&lt;b&gt;")
                .contains(">2026-10-07 08:00:00 UTC<", ">2026-10-06 23:59:59 UTC+02:00<");
        assertThat(pages.student(PLAIN)).doesNotContain("Deadline", "Adjustments", "could not be read");
        assertThat(pages.index(BOTH)).contains("=&lt;i&gt;", "-9</b> -&lt;b&gt;", "could not be read");
    }
}
