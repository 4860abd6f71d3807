package bitgrade.harness.report.overview;

import bitgrade.harness.result.ExerciseResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The students who had no solution to run for one exercise. */
public record Absence(String exercise, List<Student> students) {
    /** The commonest first. */
    static List<Absence> among(List<Student> students, ExerciseResult.Status status) {
        Map<String, List<Student>> groups = new LinkedHashMap<>();
        for (Student student : students) {
            student.result().exercises().stream()
                    .filter(exercise -> exercise.status() == status)
                    .forEach(exercise -> groups.computeIfAbsent(exercise.id(), first -> new ArrayList<>())
                            .add(student));
        }
        return groups.entrySet().stream()
                .map(group -> new Absence(group.getKey(), group.getValue()))
                .sorted(Comparator.comparingInt(absence -> -absence.students.size()))
                .toList();
    }
}
