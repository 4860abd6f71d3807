package bitgrade.harness.assignment;

import bitgrade.authoring.Pack;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.text.Nearest;
import bitgrade.harness.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Finds the assignment that the user asked for. */
public final class Assignments {
    private Assignments() {}

    /** The pack of that name, or else the file at that path. */
    public static Assignment find(String nameOrFile, Catalogue catalogue) {
        for (Pack pack : catalogue.packs()) {
            if (pack.name().equals(nameOrFile)) {
                return Assignment.of(pack);
            }
        }
        Path file = Path.of(nameOrFile);
        if (Files.exists(file) || !nameOrFile.matches("[^./\\\\]*")) {
            return new AssignmentFile(file).read(catalogue);
        }
        List<String> names = catalogue.packs().stream().map(Pack::name).toList();
        throw new UserError(
                Nearest.unknown("assignment", nameOrFile, names) + " The path of an assignment file also does.");
    }

    /** The assignment cut down to some of its exercises, which keep their order and points. */
    public static Assignment only(Assignment assignment, List<String> ids) {
        List<String> valid =
                assignment.tasks().stream().map(task -> task.exercise().id()).toList();
        for (String id : ids) {
            if (!valid.contains(id)) {
                throw new UserError(Nearest.unknown("exercise of " + assignment.name(), id, valid));
            }
        }
        List<Task> tasks = assignment.tasks().stream()
                .filter(task -> ids.contains(task.exercise().id()))
                .toList();
        return new Assignment(assignment.name(), assignment.seed(), tasks, assignment.policy(), assignment.rules());
    }
}
