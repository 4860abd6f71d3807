package bitgrade.harness.cli.arguments;

import bitgrade.harness.support.text.Suggestions;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** Holds the words after a command's name to its usage. */
public record ArgumentParser(Edition edition, Command.Usage usage) {
    public CommandArguments parse(List<String> words) {
        CommandLine line = split(words);
        Map<Flag, String> values = new EnumMap<>(Flag.class);
        for (Flag flag : usage.flags()) {
            if (!flag.takesValue() && line.hasOption(flag.word())) {
                values.put(flag, "");
            }
            String[] given = line.getOptionValues(flag.word());
            if (given == null) {
                continue;
            }
            if (given.length > 1 && !flag.mayRepeat()) {
                throw wrong(flag + " is given twice. Keep one.");
            }
            if (Stream.of(given).anyMatch(String::isBlank)) {
                throw wrong(flag + " needs a value.");
            }
            values.put(flag, given[0]);
        }
        List<String> operands = line.getArgList();
        int wanted = usage.operands().size();
        if (operands.size() > wanted && !usage.takesMany()) {
            throw wrong("\"" + operands.get(wanted) + "\" is one argument too many.");
        }
        for (int i = 0; i < wanted; i++) {
            boolean optional = usage.operands().get(i).startsWith("[");
            if (i < operands.size() ? operands.get(i).isEmpty() : !optional) {
                throw wrong(usage.operands().get(i) + " is missing.");
            }
        }
        return new CommandArguments(edition, operands, values, paths(line, Flag.PACK), paths(line, Flag.SUITE));
    }

    private static List<Path> paths(CommandLine line, Flag flag) {
        return Stream.ofNullable(line.getOptionValues(flag.word()))
                .flatMap(Stream::of)
                .map(Path::of)
                .distinct()
                .toList();
    }

    private CommandLine split(List<String> words) {
        Options options = new Options();
        usage.flags().forEach(flag -> options.addOption(null, flag.word(), flag.takesValue(), flag.purpose));
        try {
            return DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, words.toArray(String[]::new));
        } catch (UnrecognizedOptionException e) {
            List<String> valid = Stream.concat(usage.flags().stream().map(Flag::toString), Stream.of("--help"))
                    .toList();
            throw wrong(Suggestions.unknown("flag", e.getOption().replaceFirst("(?s)=.*", ""), valid));
        } catch (MissingArgumentException e) {
            throw wrong("--" + e.getOption().getLongOpt() + " needs a value.");
        } catch (ParseException e) {
            throw wrong(String.valueOf(e.getMessage()));
        }
    }

    private UserError wrong(String cause) {
        return new UserError(cause + "\n" + HelpText.usageLine(edition, usage));
    }
}
