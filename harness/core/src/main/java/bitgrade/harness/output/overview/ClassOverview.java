package bitgrade.harness.output.overview;

import bitgrade.harness.model.result.BrokenCheck;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.ExerciseResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.support.text.Messages;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The model of the class page.
 *
 * @param words the page's own messages
 * @param students those who have a result
 * @param distribution absent if nobody has one
 */
public record ClassOverview(
        Messages words,
        String assignment,
        List<String> cautions,
        List<StudentRow> students,
        List<String> ungraded,
        @Nullable ScoreDistribution distribution,
        List<StudentRow> toReview,
        List<CommonMistake> mistakes,
        List<PassRates> exercises) {
    private static final int MISTAKES_IN_VIEW = 8;

    public static ClassOverview of(ClassResult results, Locale language) {
        List<StudentResult> graded = results.students();
        List<StudentRow> students = StudentRow.all(graded, language);
        return new ClassOverview(
                Messages.of(ClassOverview.class, language),
                graded.isEmpty() ? "" : graded.get(0).assignment(),
                results.cautions(),
                students,
                results.ungraded(),
                graded.isEmpty() ? null : ScoreDistribution.of(results),
                students.stream()
                        .filter(student -> !student.result().review().isEmpty())
                        .toList(),
                CommonMistake.among(students),
                results.columns().stream()
                        .map(exercise -> PassRates.of(exercise, students))
                        .toList());
    }

    public List<BrokenCheck> broken() {
        return BrokenCheck.in(students.stream().map(StudentRow::result).toList());
    }

    public int toLookAt() {
        return ungraded.size() + toReview.size();
    }

    public List<CommonMistake> commonestMistakes() {
        return mistakes.stream().limit(MISTAKES_IN_VIEW).toList();
    }

    public List<CommonMistake> rarerMistakes() {
        return mistakes.stream().skip(MISTAKES_IN_VIEW).toList();
    }

    public List<UnsolvedExercise> notCompiled() {
        return UnsolvedExercise.among(students, ExerciseResult.Status.NOT_COMPILED);
    }

    public List<UnsolvedExercise> missing() {
        return UnsolvedExercise.among(students, ExerciseResult.Status.MISSING);
    }

    public List<StudentRow> adjusted() {
        return students.stream()
                .filter(student -> !student.result().adjustments().isEmpty())
                .toList();
    }

    public List<StudentRow> withNotes() {
        return students.stream()
                .filter(student -> !student.result().notes().isEmpty())
                .toList();
    }
}
