package bitgrade.harness.model.result;

import java.util.List;

/**
 * The outcome of a whole class.
 *
 * @param students all graded on the same assignment
 * @param ungraded the ids of those who have no result, through a fault of the grader's own
 * @param cautions why the grades might be wrong for everyone, as a trial of the exercises showed
 */
public record ClassResult(List<StudentResult> students, List<String> ungraded, List<String> cautions) {
    public ClassResult(List<StudentResult> students, List<String> ungraded) {
        this(students, ungraded, List.of());
    }
    /** The exercises that every student has, for their ids, titles and points. */
    public List<ExerciseResult> columns() {
        return students.isEmpty() ? List.of() : students.get(0).exercises();
    }

    public double meanScore() {
        return Points.round(
                students.stream().mapToDouble(StudentResult::score).average().orElse(0));
    }
}
