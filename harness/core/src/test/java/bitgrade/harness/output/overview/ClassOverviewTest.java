package bitgrade.harness.output.overview;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import bitgrade.harness.model.result.Cause;
import bitgrade.harness.model.result.CheckResult;
import bitgrade.harness.model.result.CheckVerdict;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.ExerciseResult.Status;
import bitgrade.harness.model.result.SampleResults;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Review;
import bitgrade.harness.output.html.HtmlPages;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ClassOverviewTest {
    private static final List<StudentResult> CLASS = List.of(
            student("absent", Status.MISSING, skipped("a"), skipped("b")),
            student("broken", Status.NOT_COMPILED, skipped("a"), skipped("b")),
            student("exits", Status.FAILED, failed("a", Cause.BARRED_API, null), failed("b", Cause.BARRED_API, null)),
            student("hinted-once", Status.FAILED, wrong("a", null), wrong("b", "Swap")),
            student("hinted-twice", Status.FAILED, wrong("a", "Swap"), wrong("b", "Swap")),
            student("right", Status.PASSED, passed("a"), passed("b")),
            student("sleeps", Status.FAILED, failed("a", Cause.WALL_BACKSTOP, null), skipped("b")),
            student("wrong", Status.FAILED, passed("a"), wrong("b", null)));
    private static final ClassOverview OVERVIEW =
            ClassOverview.of(new ClassResult(CLASS, List.of("faulted")), Locale.ENGLISH);

    private static CheckResult check(
            String id, CheckResult.Status status, @Nullable Cause cause, @Nullable String hint) {
        return (switch (status) {
                    case PASSED -> CheckVerdict.passed();
                    case FAILED -> CheckVerdict.failed(cause, "encode", id).hint(hint);
                    case SKIPPED ->
                        cause == Cause.PACK_FAULT ? CheckVerdict.broken(id) : CheckVerdict.skipped("encode", id);
                })
                .toResult(id, id, CheckResult.Kind.PROPERTY, 5);
    }

    private static CheckResult passed(String id) {
        return check(id, CheckResult.Status.PASSED, null, null);
    }

    private static CheckResult skipped(String id) {
        return check(id, CheckResult.Status.SKIPPED, null, null);
    }

    private static CheckResult failed(String id, Cause cause, @Nullable String hint) {
        return check(id, CheckResult.Status.FAILED, cause, hint);
    }

    private static CheckResult wrong(String id, @Nullable String hint) {
        return failed(id, Cause.WRONG_ANSWER, hint);
    }

    private static StudentResult student(String id, Status status, CheckResult... checks) {
        var exercise = new ExerciseResult("one", "One", status, 2.5, 10, null, null, List.of(), List.of(checks));
        var environment = SampleResults.of(id, 0).environment();
        return StudentResult.judged(id, "week-1", 1, List.of(), false, List.of(exercise), environment, 0);
    }

    private static String names(List<StudentRow> students) {
        return students.stream().map(StudentRow::name).collect(joining(", "));
    }

    @Test
    void aStudentCountsOnceForAMistakeAndTheCommonestComesFirst() {
        assertThat(OVERVIEW.mistakes())
                .extracting(CommonMistake::sign, mistake -> names(mistake.students()))
                .containsExactly(
                        tuple(
                                new CommonMistake.Key("one", "Swap", null, null, null, null),
                                "hinted-once, hinted-twice"),
                        tuple(new CommonMistake.Key("one", null, "encode", Cause.BARRED_API, null, null), "exits"),
                        tuple(new CommonMistake.Key("one", null, "encode", Cause.WALL_BACKSTOP, null, null), "sleeps"),
                        tuple(new CommonMistake.Key("one", null, "encode", Cause.WRONG_ANSWER, null, null), "wrong"));
        assertThat(OVERVIEW.missing()).map(group -> names(group.students())).containsExactly("absent");
        assertThat(OVERVIEW.notCompiled()).map(group -> names(group.students())).containsExactly("broken");
    }

    @Test
    void eachReasonToLookIsToldOnce() {
        assertThat(OVERVIEW.toReview())
                .extracting(StudentRow::name, student -> student.result().review())
                .containsExactly(
                        tuple("exits", List.of(new Review(Review.Kind.BARRED_API, "a", List.of("one")))),
                        tuple("sleeps", List.of(new Review(Review.Kind.WALL_BACKSTOP, "a", List.of("one")))));
        assertThat(OVERVIEW.toLookAt()).isEqualTo(3);
    }

    @Test
    void passRatesCountOnlySolutionsThatRan() {
        PassRates rates = OVERVIEW.exercises().get(0);

        assertThat(rates.whole()).isEqualTo(new PassRates.Rate("One", 1, 0, 6));
        assertThat(rates.checks()).containsExactly(new PassRates.Rate("a", 2, 0, 6), new PassRates.Rate("b", 1, 1, 6));
        assertThat(new PassRates.Rate("nearly all", 1999, 0, 2000).percent()).isEqualTo(99);
        assertThat(new PassRates.Rate("nearly none", 1, 0, 2000).percent()).isEqualTo(1);
    }

    @Test
    void aScoreOnAnEdgeFallsInTheHigherBandAndFullMarksInTheLast() {
        List<StudentResult> scores = DoubleStream.of(10, 0, 2.99, 3, 9, 7)
                .mapToObj(score -> SampleResults.of("sample-" + score, score))
                .toList();

        ScoreDistribution distribution = ScoreDistribution.of(new ClassResult(scores, List.of()));

        assertThat(distribution.bands())
                .map(ScoreDistribution.Band::students)
                .containsExactly(1, 0, 1, 1, 0, 0, 0, 1, 0, 2);
        assertThat(distribution.median()).isEqualTo(new ScoreDistribution.Mark(5, 50));
        assertThat(distribution.mean().score()).isEqualTo(5.33);
    }

    @Test
    void namesakesAreToldApartAndAccentsDoNotUpsetTheOrder() {
        List<StudentResult> results = List.of(
                SampleResults.from(Origin.Platform.MOODLE, "Same", "1", 0),
                SampleResults.from(Origin.Platform.MOODLE, "Same", "2", 0),
                SampleResults.from(Origin.Platform.MOODLE, "Équipe", "3", 0, new Origin.Person("Member", null, null)));

        assertThat(StudentRow.all(results, Locale.ENGLISH))
                .extracting(StudentRow::name, StudentRow::detail)
                .containsExactly(
                        tuple("Équipe", "Équipe-3 · Member"), tuple("Same (Same-1)", ""), tuple("Same (Same-2)", ""));
    }

    @Test
    void everyCauseHasItsWordsInBothLanguages() {
        List<StudentResult> everyCause = Arrays.stream(Cause.values())
                .filter(cause -> cause != Cause.PACK_FAULT) // never the cause of a failure
                .map(cause -> student(cause.name(), Status.FAILED, failed("a", cause, null)))
                .toList();
        ClassResult results = new ClassResult(everyCause, List.of("faulted"));

        assertThat(new HtmlPages(Locale.ENGLISH).index(results)).contains("runs out of memory", "Mean 2.5 of 10");
        assertThat(new HtmlPages(Locale.FRENCH).index(results))
                .contains("épuise la mémoire", "Moyenne 2,5 sur 10")
                .doesNotContainPattern("=\"\\d+,\\d+%?\"");
    }
}
