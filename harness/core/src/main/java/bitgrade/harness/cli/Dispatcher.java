package bitgrade.harness.cli;

import bitgrade.harness.cli.arguments.ArgumentParser;
import bitgrade.harness.cli.arguments.Command;
import bitgrade.harness.cli.arguments.Edition;
import bitgrade.harness.cli.arguments.ExitCode;
import bitgrade.harness.cli.arguments.HelpText;
import bitgrade.harness.grading.Grader;
import bitgrade.harness.output.terminal.Terminal;
import bitgrade.harness.support.text.MendableFailures;
import bitgrade.harness.support.text.UserError;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Picks the command, and turns its outcome into an exit code. */
final class Dispatcher {
    private Dispatcher() {}

    static ExitCode run(Supplier<Edition> edition, List<String> words, Terminal terminal) {
        try {
            return dispatch(edition.get(), words, terminal);
        } catch (InvalidPathException e) {
            terminal.warn("\"" + e.getInput() + "\" cannot be a path here. If it has accents, set LC_ALL=C.UTF-8.");
            return ExitCode.WRONG_CALL;
        } catch (RuntimeException | Error e) {
            Optional<UserError> error = MendableFailures.in(e);
            if (error.isPresent()) {
                terminal.warn(String.valueOf(error.get().getMessage()));
                return ExitCode.WRONG_CALL;
            }
            // Left to the JVM, this would exit with 1, which means that a student lost points.
            terminal.fault("The run stopped.", e);
            return ExitCode.GRADER_FAULT;
        }
    }

    private static ExitCode dispatch(Edition edition, List<String> words, Terminal terminal) {
        if (words.isEmpty()) {
            throw new UserError("A command is missing.\n" + HelpText.overview(edition));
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
                            ? HelpText.overview(edition)
                            : HelpText.of(edition, edition.named(rest.get(0)).usage()));
        } else if (flags.contains("--help") || flags.contains("-h")) {
            terminal.say(HelpText.of(edition, edition.named(first).usage()));
        } else {
            Command command = edition.named(first);
            return command.run(new ArgumentParser(edition, command.usage()).parse(rest), terminal);
        }
        return ExitCode.OK;
    }
}
