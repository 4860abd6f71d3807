package bitgrade.harness.cli;

import bitgrade.authoring.Exercise;
import bitgrade.harness.assignment.Assignment.Task;
import bitgrade.harness.assignment.Assignments;
import bitgrade.harness.catalogue.Catalogue;
import bitgrade.harness.catalogue.Check;
import bitgrade.harness.catalogue.Statement;
import bitgrade.harness.result.Points;
import bitgrade.harness.text.Nearest;
import bitgrade.harness.text.Texts;
import bitgrade.harness.text.UserError;
import java.util.List;

/** Prints an exercise's statement and checks, as Markdown. */
final class ShowCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "show",
                List.of("ID"),
                "print an exercise's statement and checks",
                List.of(Flag.ASSIGNMENT, Flag.PACK, Flag.LANG));
    }

    @Override
    public Exit run(Call call, Terminal terminal) {
        Task task = task(call, call.operands().get(0));
        terminal.say(Statement.of(task.exercise(), call.language()).markdown().strip());
        Texts texts = Texts.beside(ShowCommand.class, call.language());
        terminal.say("\n" + texts.get("checks") + "\n");
        for (Check check : task.checks()) {
            terminal.say(texts.get(
                    "check",
                    check.name(call.language()),
                    check.id(),
                    Points.show(task.pointsOf(check), texts.language())));
        }
        return Exit.OK;
    }

    private static Task task(Call call, String id) {
        Catalogue catalogue = call.catalogue();
        if (call.namesAssignment()) {
            return Assignments.only(call.assignment(catalogue), List.of(id))
                    .tasks()
                    .get(0);
        }
        List<String> ids = catalogue.exercises().stream().map(Exercise::id).toList();
        return Task.of(catalogue.exercise(id).orElseThrow(() -> new UserError(Nearest.unknown("exercise", id, ids))));
    }
}
