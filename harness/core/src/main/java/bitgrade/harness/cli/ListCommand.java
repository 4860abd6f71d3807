package bitgrade.harness.cli;

import bitgrade.harness.assignment.Assignment;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.catalogue.Statement;
import bitgrade.harness.result.Points;
import bitgrade.harness.text.Texts;
import java.util.List;

/** Lists assignments with their exercises. */
final class ListCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "list",
                List.of(),
                "list the exercises of one assignment, or with no flag of all",
                List.of(Flag.ASSIGNMENT, Flag.PACK, Flag.ONLY, Flag.LANG));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        Catalogue catalogue = call.catalogue();
        List<Assignment> assignments = call.choosesExercises()
                ? List.of(call.assignment(catalogue))
                : catalogue.packs().stream().map(Assignment::of).toList();
        Texts texts = Texts.beside(ListCommand.class, call.language());
        for (Assignment assignment : assignments) {
            terminal.say(
                    Terminal.Style.STRONG,
                    texts.get("heading", assignment.name(), Points.show(assignment.maxScore(), texts.language())));
            for (Assignment.Task task : assignment.tasks()) {
                String title = Statement.of(task.exercise(), call.language()).title();
                terminal.say(String.format(
                        "  %-18s %5s  %s", task.exercise().id(), Points.show(task.points(), texts.language()), title));
            }
        }
        return Exit.OK;
    }
}
