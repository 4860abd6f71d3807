package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.grading.batch.ClassGrading;
import bitgrade.harness.output.terminal.Terminal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Puts the shards of a class together. */
public final class MergeCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage(
                "merge",
                List.of("DIR..."),
                "put together the output folders of grade --shard",
                List.of(Flag.OUT, Flag.TEMPLATES, Flag.ROSTER, Flag.ROSTER_COLUMN, Flag.PACK, Flag.SUITE),
                Map.of(
                        Flag.PACK,
                        "allowed, and not read: the shards hold all that a merge needs",
                        Flag.SUITE,
                        "likewise"));
    }

    @Override
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        return ExitCode.of(
                new ClassGrading(arguments.output(), new TerminalClassListener(terminal, arguments.language()))
                        .merge(arguments.operands().stream().map(Path::of).toList()));
    }
}
