package bitgrade.harness.model.assignment.file;

import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.Assignment.Task;
import bitgrade.harness.model.assignment.CourseRules;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.ExerciseSet;
import bitgrade.harness.support.text.Suggestions;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds the assignment that the user asked for. */
public final class AssignmentFinder {
    private AssignmentFinder() {}

    /** The rules of the file at that path, if there is one. A suite needs them before its exercises are known. */
    public static CourseRules rulesOf(String nameOrFile) {
        Path file = Path.of(nameOrFile);
        return Files.exists(file) && !Files.isDirectory(file) ? new AssignmentFile(file).rules() : CourseRules.DEFAULT;
    }

    /** The set of that name, or else the file at that path. */
    public static Assignment find(String nameOrFile, Catalogue catalogue) {
        for (ExerciseSet set : catalogue.sets()) {
            if (set.name().equals(nameOrFile)) {
                return Assignment.of(set);
            }
        }
        Path file = Path.of(nameOrFile);
        if (Files.exists(file) || !nameOrFile.matches("[^./\\\\]*")) {
            return new AssignmentFile(file).read(catalogue);
        }
        List<String> names = catalogue.sets().stream().map(ExerciseSet::name).toList();
        throw new UserError(
                Suggestions.unknown("assignment", nameOrFile, names) + " The path of an assignment file also does.");
    }

    /** The assignment cut down to some of its exercises, which keep their order and points. */
    public static Assignment only(Assignment assignment, List<String> ids) {
        List<String> valid =
                assignment.tasks().stream().map(task -> task.exercise().id()).toList();
        for (String id : ids) {
            if (!valid.contains(id)) {
                throw new UserError(Suggestions.unknown("exercise of " + assignment.name(), id, valid));
            }
        }
        List<Task> tasks = assignment.tasks().stream()
                .filter(task -> ids.contains(task.exercise().id()))
                .toList();
        return assignment.withTasks(tasks);
    }
}
