package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.support.text.Messages;
import java.util.List;

/** Lists assignments with their exercises. */
public final class ListCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "list",
                List.of(),
                "list the exercises of one assignment, or with no flag of all",
                List.of(Flag.ASSIGNMENT, Flag.PACK, Flag.SUITE, Flag.ONLY, Flag.LANG));
    }

    @Override
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        Engine engine = arguments.engine();
        List<Assignment> assignments = arguments.choosesExercises()
                ? List.of(arguments.verified(engine, terminal))
                : engine.catalogue().sets().stream().map(Assignment::of).toList();
        Messages messages = Messages.of(ListCommand.class, arguments.language());
        for (Assignment assignment : assignments) {
            terminal.say(
                    Terminal.Style.STRONG,
                    messages.get(
                            "heading", assignment.name(), Points.show(assignment.maxScore(), messages.language())));
            for (Assignment.Task task : assignment.tasks()) {
                String title = task.exercise().statement(arguments.language()).title();
                terminal.say(String.format(
                        "  %-18s %5s  %s",
                        task.exercise().id(), Points.show(task.points(), messages.language()), title));
            }
        }
        return ExitCode.OK;
    }
}
