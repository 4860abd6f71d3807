package bitgrade.harness.output.overview;

import bitgrade.harness.model.result.ExerciseResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The students who had no solution to run for one exercise. */
public record UnsolvedExercise(String exercise, List<StudentRow> students) {
    /** The commonest first. */
    static List<UnsolvedExercise> among(List<StudentRow> students, ExerciseResult.Status status) {
        Map<String, List<StudentRow>> groups = new LinkedHashMap<>();
        for (StudentRow student : students) {
            student.result().exercises().stream()
                    .filter(exercise -> exercise.status() == status)
                    .forEach(exercise -> groups.computeIfAbsent(exercise.id(), first -> new ArrayList<>())
                            .add(student));
        }
        return groups.entrySet().stream()
                .map(group -> new UnsolvedExercise(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingInt(absence -> -absence.students.size()))
                .toList();
    }
}
