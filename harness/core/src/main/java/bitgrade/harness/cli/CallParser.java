package bitgrade.harness.cli;

import bitgrade.harness.text.Nearest;
import bitgrade.harness.text.UserError;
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
final class CallParser {
    private CallParser() {}

    static Call parse(Command.Usage usage, List<String> words) {
        CommandLine line = split(usage, words);
        Map<Flag, String> values = new EnumMap<>(Flag.class);
        for (Flag flag : usage.flags()) {
            String[] given = line.getOptionValues(flag.word());
            if (given == null) {
                continue;
            }
            if (given.length > 1) {
                throw wrong(usage, flag + " is given twice. Keep one.");
            }
            if (given[0].isBlank()) {
                throw wrong(usage, flag + " needs a value.");
            }
            values.put(flag, given[0]);
        }
        List<String> operands = line.getArgList();
        int wanted = usage.operands().size();
        if (operands.size() > wanted && !usage.takesMany()) {
            throw wrong(usage, "\"" + operands.get(wanted) + "\" is one argument too many.");
        }
        for (int i = 0; i < wanted; i++) {
            if (i >= operands.size() || operands.get(i).isEmpty()) {
                throw wrong(usage, usage.operands().get(i) + " is missing.");
            }
        }
        return new Call(operands, values);
    }

    private static CommandLine split(Command.Usage usage, List<String> words) {
        Options options = new Options();
        usage.flags().forEach(flag -> options.addOption(null, flag.word(), true, flag.purpose));
        try {
            return DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, words.toArray(String[]::new));
        } catch (UnrecognizedOptionException e) {
            List<String> valid = Stream.concat(usage.flags().stream().map(Flag::toString), Stream.of("--help"))
                    .toList();
            throw wrong(usage, Nearest.unknown("flag", e.getOption().replaceFirst("(?s)=.*", ""), valid));
        } catch (MissingArgumentException e) {
            throw wrong(usage, "--" + e.getOption().getLongOpt() + " needs a value.");
        } catch (ParseException e) {
            throw wrong(usage, String.valueOf(e.getMessage()));
        }
    }

    private static UserError wrong(Command.Usage usage, String cause) {
        return new UserError(cause + "\n" + Help.usageLine(usage));
    }
}
