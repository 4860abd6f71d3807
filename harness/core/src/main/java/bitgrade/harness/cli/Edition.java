package bitgrade.harness.cli;

import bitgrade.harness.kit.KitPack;
import bitgrade.harness.text.Nearest;
import bitgrade.harness.text.UserError;
import java.util.List;
import java.util.Optional;

/**
 * The program that is running: the full grader, or a kit's checker.
 *
 * @param invocation what the user types before a command
 * @param kit empty in the full grader
 */
record Edition(String invocation, List<Command> commands, Optional<KitPack> kit) {
    Command named(String name) {
        List<String> names =
                commands.stream().map(command -> command.usage().name()).toList();
        if (names.contains(name)) {
            return commands.get(names.indexOf(name));
        }
        throw new UserError(
                name.startsWith("-")
                        ? Nearest.unknown("flag", name, List.of("--help", "--version")) + " Others follow a command."
                        : Nearest.unknown("command", name, names));
    }

    /** The language of a call that names none. */
    String language() {
        return kit.map(pack -> pack.manifest().language().getLanguage()).orElse("en");
    }
}
