package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.CheckerBuilder;
import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.engine.Engine;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.packaging.bundle.Classroom50Bundle;
import bitgrade.harness.packaging.bundle.GradescopeBundle;
import bitgrade.harness.packaging.kit.Kit;
import bitgrade.harness.support.files.AtomicFile;
import bitgrade.harness.support.text.Suggestions;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes what a grading service needs. */
public final class BundleCommand implements Command {
    private static final String GRADESCOPE = "gradescope";
    private static final String CLASSROOM50 = "classroom50";

    private final CheckerBuilder checker;

    public BundleCommand(CheckerBuilder checker) {
        this.checker = checker;
    }

    @Override
    public Usage usage() {
        return new Usage(
                "bundle",
                List.of(),
                "write an autograder for Gradescope or Classroom 50",
                List.of(Flag.FOR, Flag.OUT, Flag.ASSIGNMENT, Flag.PACK, Flag.SUITE, Flag.ONLY, Flag.SEED, Flag.LANG),
                Map.of(
                        Flag.OUT,
                        "the folder to write into, or the name of Gradescope's .zip (default: ./"
                                + CommandArguments.DEFAULT_OUT + ")",
                        Flag.SEED,
                        "gradescope: the grading seed; classroom50: a practice seed, which students can read"));
    }

    @Override
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        String service = arguments.values().get(Flag.FOR);
        if (service == null) {
            throw new UserError("bundle needs a service. Add " + Flag.FOR + " " + GRADESCOPE + " or " + Flag.FOR + " "
                    + CLASSROOM50 + ".");
        }
        switch (service) {
            case GRADESCOPE -> gradescope(arguments, terminal);
            case CLASSROOM50 -> classroom50(arguments, terminal);
            default -> throw new UserError(Suggestions.unknown("service", service, List.of(GRADESCOPE, CLASSROOM50)));
        }
        return ExitCode.OK;
    }

    private static void gradescope(CommandArguments arguments, Terminal terminal) {
        Engine engine = arguments.engine();
        Assignment assignment = arguments.verified(engine, terminal);
        Path zip = namesZip(arguments) ? arguments.out() : arguments.out().resolve("autograder.zip");
        write(zip, GradescopeBundle.zip(engine, assignment, arguments.language()));
        if (assignment.policy().adjusts()) {
            terminal.warn("The assignment's deadline, extensions and adjustments are not in the bundle."
                    + " Set them in Gradescope, or run \"bitgrade grade\" on its export.");
        }
        terminal.say("Wrote " + zip + ". Upload it as the assignment's autograder."
                + " It holds the references and the seed, so keep it from students.");
    }

    private void classroom50(CommandArguments arguments, Terminal terminal) {
        if (namesZip(arguments)) {
            throw new UserError("Classroom 50 takes a folder, not a zip. Give " + Flag.OUT + " a folder.");
        }
        Kit practice = arguments.kit(terminal);
        Classroom50Bundle.files(checker.jarOf(practice), practice.assignment(), arguments.language())
                .forEach((name, bytes) -> write(arguments.out().resolve(name), bytes));
        terminal.say(
                "Wrote the hook to " + arguments.out() + ". Commit its files under CLASSROOM/autograders/ASSIGNMENT/"
                        + " in the classroom50 repository, and give the assignment the runtime {\"java\": \""
                        + practice.assignment().rules().jdkToInstall() + "\"}.");
    }

    private static boolean namesZip(CommandArguments arguments) {
        return arguments.out().toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    private static void write(Path file, byte[] bytes) {
        AtomicFile.write(file, bytes, file.toAbsolutePath().resolveSibling(""));
    }
}
