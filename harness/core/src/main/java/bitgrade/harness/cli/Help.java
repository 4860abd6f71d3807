package bitgrade.harness.cli;

import java.util.List;

/** The text of {@code --help}. */
final class Help {
    private Help() {}

    static String overview(List<Command.Usage> usages) {
        StringBuilder text = new StringBuilder("Usage: bitgrade COMMAND [flags]\n\nCommands:\n");
        usages.forEach(usage -> text.append(row(usage.synopsis(), usage.purpose())));
        return text.append("\nFlags:\n")
                .append(row("--help", "this text; after a command, that command's flags"))
                .append(row("--version", "the version of bitgrade"))
                .append("\nExit codes: 0 done, 1 check found points lost, 2 wrong call or unusable input,\n")
                .append("3 fault of the grader's own.")
                .toString();
    }

    static String of(Command.Usage usage) {
        StringBuilder text = new StringBuilder(usageLine(usage) + "\n\n  " + usage.purpose() + "\n\nFlags:\n");
        usage.flags().forEach(flag -> text.append(row(flag + " " + flag.value, flag.purpose)));
        return text.toString().stripTrailing();
    }

    static String usageLine(Command.Usage usage) {
        return "Usage: bitgrade " + usage.synopsis() + " [flags]";
    }

    private static String row(String term, String meaning) {
        return "  " + Terminal.pad(term, 22) + "  " + meaning + "\n";
    }
}
