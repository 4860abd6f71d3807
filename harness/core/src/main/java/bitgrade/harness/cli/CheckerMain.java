package bitgrade.harness.cli;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.Edition;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.cli.command.CheckCommand;
import bitgrade.harness.cli.command.ListCommand;
import bitgrade.harness.cli.command.ShowCommand;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.packaging.kit.CheckerJar;
import bitgrade.harness.packaging.kit.InstalledKit;
import bitgrade.harness.support.text.UserError;
import java.util.List;
import java.util.Optional;

/** Starts the checker of a kit, which has only what a student needs. */
public final class CheckerMain {
    private CheckerMain() {}

    public static void main(String[] arguments) throws InterruptedException {
        Relaunch.run(CheckerMain.class.getName(), arguments, "OFF");
        System.exit(Dispatcher.run(CheckerMain::edition, List.of(arguments), Terminal.system()).code);
    }

    private static Edition edition() {
        Optional<InstalledKit> kit = InstalledKit.find();
        if (kit.isEmpty()) {
            throw new UserError("This jar is not a kit's checker. \"bitgrade kit\" makes one.");
        }
        List<Command> commands = List.of(
                new Narrowed(
                        new CheckCommand(),
                        List.of("[PROJECT]"),
                        "check your work, by default in the current folder",
                        List.of(Flag.ONLY, Flag.LANG, Flag.OUT, Flag.WATCH)),
                new Narrowed(new ListCommand(), List.of(), "list the exercises", List.of(Flag.ONLY, Flag.LANG)),
                new Narrowed(
                        new ShowCommand(),
                        List.of("ID"),
                        "print an exercise's statement and checks",
                        List.of(Flag.LANG)));
        return new Edition("java -jar " + CheckerJar.NAME, commands, kit);
    }

    /** A command of the full grader, under the checker's usage. */
    private record Narrowed(Command command, List<String> operands, String purpose, List<Flag> flags)
            implements Command {
        @Override
        public Usage usage() {
            return new Usage(command.usage().name(), operands, purpose, flags);
        }

        @Override
        public ExitCode run(CommandArguments arguments, Terminal terminal) {
            return command.run(arguments, terminal);
        }
    }
}
