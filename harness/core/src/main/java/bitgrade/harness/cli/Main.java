package bitgrade.harness.cli;

import java.util.List;
import java.util.Optional;

/** Starts the full grader. */
public final class Main {
    private static final List<Command> COMMANDS = List.of(
            new CheckCommand(),
            new GradeCommand(),
            new MergeCommand(),
            new ListCommand(),
            new ShowCommand(),
            new KitCommand(),
            new BundleCommand(),
            new AuditCommand(),
            new NewCommand());

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments), Terminal.system()).code);
    }

    static Exit run(List<String> words, Terminal terminal) {
        return Dispatcher.run(() -> new Edition("bitgrade", COMMANDS, Optional.empty()), words, terminal);
    }
}
