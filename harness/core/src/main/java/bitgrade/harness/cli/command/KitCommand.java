package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.CheckerBuilder;
import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.compile.javac.JavacPool;
import bitgrade.harness.model.assignment.Assignment;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.packaging.kit.Kit;
import bitgrade.harness.packaging.starter.KitFolder;
import bitgrade.harness.packaging.starter.StarterProject;
import bitgrade.harness.support.text.UserError;
import java.util.List;
import java.util.Map;

/** Writes the project that students start from. */
public final class KitCommand implements Command {
    private final CheckerBuilder checker;

    public KitCommand(CheckerBuilder checker) {
        this.checker = checker;
    }

    @Override
    public Usage usage() {
        return new Usage(
                "kit",
                List.of(),
                "write a starter project for students, with a checker that holds no solution",
                List.of(Flag.OUT, Flag.ASSIGNMENT, Flag.PACK, Flag.SUITE, Flag.ONLY, Flag.SEED, Flag.LANG),
                Map.of(
                        Flag.OUT,
                        "the kit's folder: new, empty or an untouched kit (required)",
                        Flag.SEED,
                        "the practice seed, which students can read (default: " + Assignment.DEFAULT_PRACTICE_SEED
                                + ")"));
    }

    @Override
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        if (!arguments.has(Flag.OUT)) {
            throw new UserError("kit needs a folder to write into. Add " + Flag.OUT + " DIR.");
        }
        // Stubs get their Javadoc through javac.
        JavacPool.requireCompiler();
        Kit kit = arguments.kit(terminal);
        KitFolder folder = new KitFolder(arguments.out());
        folder.requireReplaceable();
        folder.write(StarterProject.of(kit, checker.jarOf(kit)));
        terminal.say("Wrote the kit to " + arguments.out() + ". Students need a JDK "
                + kit.assignment().rules().release() + " or later, and start with its README.md.");
        return ExitCode.OK;
    }
}
