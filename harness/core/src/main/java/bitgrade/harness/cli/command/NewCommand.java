package bitgrade.harness.cli.command;

import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.CommandArguments;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.Flag;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.packaging.pack.SamplePack;
import java.nio.file.Path;
import java.util.List;

/** Writes a pack to start from. */
public final class NewCommand implements Command {
    @Override
    public Usage usage() {
        return new Usage("new", List.of("DIR"), "write a small pack to start your own exercises from", List.of());
    }

    @Override
    public ExitCode run(CommandArguments arguments, Terminal terminal) {
        Path folder = Path.of(arguments.operands().get(0));
        Path reference = SamplePack.write(folder);
        terminal.say("Wrote a pack to " + folder + ". Next, grade its reference as if a student had handed it in:");
        terminal.say("  " + arguments.edition().invocation() + " check " + quoted(reference) + " " + Flag.PACK + " "
                + quoted(folder));
        return ExitCode.OK;
    }

    /** As one word of a POSIX shell. */
    private static String quoted(Path path) {
        String text = path.toString();
        return text.matches("[\\w./:-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
