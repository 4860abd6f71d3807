package bitgrade.harness.report.overview;

import bitgrade.harness.result.Broken;
import bitgrade.harness.result.ClassResult;
import bitgrade.harness.result.ExerciseResult;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.Texts;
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
public record Overview(
        Texts words,
        String assignment,
        List<Student> students,
        List<String> ungraded,
        @Nullable Distribution distribution,
        List<Student> toReview,
        List<Mistake> mistakes,
        List<PassRates> exercises) {
    private static final int MISTAKES_IN_VIEW = 8;

    public static Overview of(ClassResult results, Locale language) {
        List<StudentResult> graded = results.students();
        List<Student> students = Student.all(graded, language);
        return new Overview(
                Texts.beside(Overview.class, language),
                graded.isEmpty() ? "" : graded.get(0).assignment(),
                students,
                results.ungraded(),
                graded.isEmpty() ? null : Distribution.of(results),
                students.stream()
                        .filter(student -> !student.result().review().isEmpty())
                        .toList(),
                Mistake.among(students),
                results.columns().stream()
                        .map(exercise -> PassRates.of(exercise, students))
                        .toList());
    }

    public List<Broken> broken() {
        return Broken.in(students.stream().map(Student::result).toList());
    }

    public int toLookAt() {
        return ungraded.size() + toReview.size();
    }

    public List<Mistake> commonestMistakes() {
        return mistakes.stream().limit(MISTAKES_IN_VIEW).toList();
    }

    public List<Mistake> rarerMistakes() {
        return mistakes.stream().skip(MISTAKES_IN_VIEW).toList();
    }

    public List<Absence> notCompiled() {
        return Absence.among(students, ExerciseResult.Status.NOT_COMPILED);
    }

    public List<Absence> missing() {
        return Absence.among(students, ExerciseResult.Status.MISSING);
    }

    public List<Student> adjusted() {
        return students.stream()
                .filter(student -> !student.result().adjustments().isEmpty())
                .toList();
    }

    public List<Student> withNotes() {
        return students.stream()
                .filter(student -> !student.result().notes().isEmpty())
                .toList();
    }
}
