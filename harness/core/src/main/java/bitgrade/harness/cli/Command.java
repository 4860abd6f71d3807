package bitgrade.harness.cli;

import java.util.List;

/** One thing that bitgrade does. */
interface Command {
    /**
     * How a command is called.
     *
     * @param operands the names of the arguments that must follow it
     */
    record Usage(String name, List<String> operands, String purpose, List<Flag> flags) {
        String synopsis() {
            return (name + " " + String.join(" ", operands)).strip();
        }
    }

    Usage usage();

    Exit run(Call call, Terminal terminal);
}
