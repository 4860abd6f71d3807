package bitgrade.harness.cli.arguments;

import bitgrade.harness.output.terminal.Terminal;
import java.util.List;
import java.util.Map;

/** One thing that bitgrade does. */
public interface Command {
    /**
     * How a command is called.
     *
     * @param operands the names of the arguments that must follow it; the last may be repeated if it ends in "...",
     *     or left out if it is in brackets
     * @param meanings of the flags that mean something else here than in other commands
     */
    record Usage(String name, List<String> operands, String purpose, List<Flag> flags, Map<Flag, String> meanings) {
        public Usage(String name, List<String> operands, String purpose, List<Flag> flags) {
            this(name, operands, purpose, flags, Map.of());
        }

        boolean takesMany() {
            return synopsis().endsWith("...");
        }

        String synopsis() {
            return (name + " " + String.join(" ", operands)).strip();
        }
    }

    Usage usage();

    ExitCode run(CommandArguments arguments, Terminal terminal);
}
