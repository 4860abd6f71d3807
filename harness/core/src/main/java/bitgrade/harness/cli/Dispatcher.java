package bitgrade.harness.cli;

import bitgrade.harness.grader.Grader;
import bitgrade.harness.text.Mendable;
import bitgrade.harness.text.UserError;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Picks the command, and turns its outcome into an exit code. */
final class Dispatcher {
    private Dispatcher() {}

    static Exit run(Supplier<Edition> edition, List<String> words, Terminal terminal) {
        try {
            return dispatch(edition.get(), words, terminal);
        } catch (InvalidPathException e) {
            terminal.warn("\"" + e.getInput() + "\" cannot be a path here. If it has accents, set LC_ALL=C.UTF-8.");
            return Exit.WRONG_CALL;
        } catch (RuntimeException | Error e) {
            Optional<UserError> error = Mendable.in(e);
            if (error.isPresent()) {
                terminal.warn(String.valueOf(error.get().getMessage()));
                return Exit.WRONG_CALL;
            }
            // Left to the JVM, this would exit with 1, which means that a student lost points.
            terminal.fault("The run stopped.", e);
            return Exit.GRADER_FAULT;
        }
    }

    private static Exit dispatch(Edition edition, List<String> words, Terminal terminal) {
        if (words.isEmpty()) {
            throw new UserError("A command is missing.\n" + Help.overview(edition));
        }
        List<String> flags =
                words.stream().takeWhile(word -> !word.equals("--")).toList();
        String first = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (flags.contains("--version")) {
            terminal.say("bitgrade " + Grader.version());
        } else if (List.of("--help", "-h", "help").contains(first)) {
            terminal.say(
                    rest.isEmpty()
                            ? Help.overview(edition)
                            : Help.of(edition, edition.named(rest.get(0)).usage()));
        } else if (flags.contains("--help") || flags.contains("-h")) {
            terminal.say(Help.of(edition, edition.named(first).usage()));
        } else {
            Command command = edition.named(first);
            return command.run(new CallParser(edition, command.usage()).parse(rest), terminal);
        }
        return Exit.OK;
    }
}
