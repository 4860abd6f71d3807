package bitgrade.harness.cli.arguments;

import bitgrade.harness.packaging.kit.InstalledKit;
import bitgrade.harness.support.text.Suggestions;
import bitgrade.harness.support.text.UserError;
import java.util.List;
import java.util.Optional;

/**
 * The program that is running: the full grader, or a kit's checker.
 *
 * @param invocation what the user types before a command
 * @param kit empty in the full grader
 */
public record Edition(String invocation, List<Command> commands, Optional<InstalledKit> kit) {
    public Command named(String name) {
        List<String> names =
                commands.stream().map(command -> command.usage().name()).toList();
        if (names.contains(name)) {
            return commands.get(names.indexOf(name));
        }
        throw new UserError(
                name.startsWith("-")
                        ? Suggestions.unknown("flag", name, List.of("--help", "--version"))
                                + " Others follow a command."
                        : Suggestions.unknown("command", name, names));
    }

    /** The language of a call that names none. */
    String language() {
        return kit.map(pack -> pack.manifest().language().getLanguage()).orElse("en");
    }
}
