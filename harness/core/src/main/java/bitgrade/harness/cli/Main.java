package bitgrade.harness.cli;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.Edition;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.command.AuditCommand;
import bitgrade.harness.cli.command.BundleCommand;
import bitgrade.harness.cli.command.CheckCommand;
import bitgrade.harness.cli.command.GradeCommand;
import bitgrade.harness.cli.command.KitCommand;
import bitgrade.harness.cli.command.ListCommand;
import bitgrade.harness.cli.command.MergeCommand;
import bitgrade.harness.cli.command.NewCommand;
import bitgrade.harness.cli.command.ShowCommand;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.packaging.bundle.Classroom50Main;
import bitgrade.harness.packaging.kit.CheckerJar;
import bitgrade.harness.packaging.kit.Kit;
import java.util.List;
import java.util.Optional;

/** Starts the full grader. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (arguments.length > 0 && arguments[0].equals("check")) {
            Relaunch.run(Main.class.getName(), arguments, "AUTO");
        }
        System.exit(run(List.of(arguments), Terminal.system()).code);
    }

    static ExitCode run(List<String> words, Terminal terminal) {
        List<Command> commands = List.of(
                new CheckCommand(),
                new GradeCommand(),
                new MergeCommand(),
                new ListCommand(),
                new ShowCommand(),
                new KitCommand(Main::checker),
                new BundleCommand(Main::checker),
                new AuditCommand(),
                new NewCommand());
        return Dispatcher.run(() -> new Edition("bitgrade", commands, Optional.empty()), words, terminal);
    }

    private static byte[] checker(Kit kit) {
        return CheckerJar.make(List.of(CheckerMain.class, Classroom50Main.class), kit.manifest(), kit.parts());
    }
}
