package bitgrade.harness.cli;

import java.util.List;

/** One thing that bitgrade does. */
interface Command {
    /**
     * How a command is called.
     *
     * @param operands the names of the arguments that must follow it; the last may be repeated if it ends in "...",
     *     or left out if it is in brackets
     */
    record Usage(String name, List<String> operands, String purpose, List<Flag> flags) {
        boolean takesMany() {
            return synopsis().endsWith("...");
        }

        String synopsis() {
            return (name + " " + String.join(" ", operands)).strip();
        }
    }

    Usage usage();

    Exit run(Call call, Terminal terminal);
}
