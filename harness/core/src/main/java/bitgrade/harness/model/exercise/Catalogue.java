package bitgrade.harness.model.exercise;

import java.util.List;
import java.util.Optional;

/** Every exercise that can be graded. */
public record Catalogue(List<ExerciseSet> sets) {
    public List<ExerciseDescriptor> exercises() {
        return sets.stream().flatMap(set -> set.exercises().stream()).toList();
    }

    /** The sets that the user brought. */
    public List<ExerciseSet> own() {
        return sets.stream().filter(ExerciseSet::isOwn).toList();
    }

    public List<String> ids() {
        return exercises().stream().map(ExerciseDescriptor::id).toList();
    }

    public Optional<ExerciseDescriptor> exercise(String id) {
        return exercises().stream().filter(exercise -> exercise.id().equals(id)).findFirst();
    }
}
