package bitgrade.harness.cli.arguments;

import bitgrade.harness.output.terminal.Terminal;

/** The text of {@code --help}. */
public final class HelpText {
    private HelpText() {}

    public static String overview(Edition edition) {
        StringBuilder text = new StringBuilder("Usage: " + edition.invocation() + " COMMAND [flags]\n\nCommands:\n");
        edition.commands().stream()
                .map(Command::usage)
                .forEach(usage -> text.append(row(usage.synopsis(), usage.purpose())));
        return text.append("\nFlags:\n")
                .append(row("--help", "this text; after a command, that command's flags"))
                .append(row("--version", "the version of bitgrade"))
                .append("\nExit codes: 0 done, 1 check found points lost or audit a hole,\n")
                .append("2 wrong call or unusable input, 3 fault of the grader's own.")
                .toString();
    }

    public static String of(Edition edition, Command.Usage usage) {
        StringBuilder text = new StringBuilder(usageLine(edition, usage) + "\n\n  " + usage.purpose()
                + (usage.flags().isEmpty() ? "" : "\n\nFlags:\n"));
        for (Flag flag : usage.flags()) {
            String byDefault = flag == Flag.LANG ? " (default: " + edition.language() + ")" : "";
            text.append(row(flag + " " + flag.value, usage.meanings().getOrDefault(flag, flag.purpose) + byDefault));
        }
        return text.toString().stripTrailing();
    }

    static String usageLine(Edition edition, Command.Usage usage) {
        return "Usage: " + edition.invocation() + " " + usage.synopsis()
                + (usage.flags().isEmpty() ? "" : " [flags]");
    }

    private static String row(String term, String meaning) {
        return "  " + Terminal.pad(term, 22) + "  " + meaning + "\n";
    }
}
