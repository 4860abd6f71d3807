package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.model.assignment.Assignment.Task;
import bitgrade.harness.model.assignment.file.AssignmentFinder;
import bitgrade.harness.model.exercise.Catalogue;
import bitgrade.harness.model.exercise.CheckDescriptor;
import bitgrade.harness.model.result.Points;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.support.text.Messages;
import bitgrade.harness.support.text.Suggestions;
import bitgrade.harness.support.text.UserError;
import java.util.List;
import java.util.Map;

/** Prints an exercise's statement and checks, as Markdown. */
public final class ShowCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "show",
                List.of("ID"),
                "print an exercise's statement and checks, and for a pack some cases",
                List.of(Flag.ASSIGNMENT, Flag.PACK, Flag.SUITE, Flag.LANG));
    }

    @Override
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        Engine engine = arguments.engine();
        Assignment assignment =
                assignment(arguments, engine.catalogue(), arguments.operands().get(0));
        Task task = assignment.tasks().get(0);
        terminal.say(task.exercise().statement(arguments.language()).markdown().strip());
        Messages messages = Messages.of(ShowCommand.class, arguments.language());
        terminal.say("\n" + messages.get("checks") + "\n");
        for (CheckDescriptor check : task.checks()) {
            terminal.say(messages.get(
                    "check",
                    check.name(arguments.language()),
                    check.id(),
                    Points.show(task.pointsOf(check), messages.language())));
        }
        engine.prepare(assignment, terminal::warn);
        Map<String, List<String>> samples = engine.sampleCases(assignment, task);
        if (!samples.isEmpty()) {
            terminal.say("\n" + messages.get("samples"));
        }
        samples.forEach((check, cases) -> {
            terminal.say("\n### " + check + "\n");
            cases.forEach(each -> terminal.say("    " + each));
        });
        return ExitCode.OK;
    }

    /** With this one exercise. */
    private static Assignment assignment(CommandArguments arguments, Catalogue catalogue, String id) {
        if (arguments.namesAssignment()) {
            return AssignmentFinder.only(arguments.assignment(catalogue), List.of(id));
        }
        return new Assignment(
                id,
                Assignment.DEFAULT_SEED,
                List.of(Task.of(catalogue
                        .exercise(id)
                        .orElseThrow(() -> new UserError(Suggestions.unknown("exercise", id, catalogue.ids()))))));
    }
}
