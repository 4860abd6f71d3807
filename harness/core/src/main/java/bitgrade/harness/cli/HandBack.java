package bitgrade.harness.cli;

import bitgrade.harness.export.FeedbackZip;
import bitgrade.harness.result.Origin;
import bitgrade.harness.result.Origin.Person;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.roster.Roster;
import bitgrade.harness.run.OutputFolder;
import bitgrade.harness.text.Reasons;
import bitgrade.harness.text.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What goes back to the course platform: the filled roster, and Moodle's feedback zip. */
final class HandBack {
    private static final String GROUP = "platform";
    private static final List<String> FILES = Stream.concat(
                    Roster.FILE_NAMES.stream(), Stream.of(FeedbackZip.FILE_NAME))
            .toList();

    private final Optional<Roster> roster;
    private final Optional<String> column;
    private final Locale language;
    private final Terminal terminal;

    HandBack(Call call, Terminal terminal) {
        this.roster = file(call).map(Roster::read);
        this.column = Optional.ofNullable(call.values().get(Flag.ROSTER_COLUMN));
        this.language = call.language();
        this.terminal = terminal;
        if (column.isPresent() && (roster.isEmpty() || worksheet().isPresent())) {
            throw new UserError(Flag.ROSTER_COLUMN + " picks a column of a Canvas gradebook. Give one with "
                    + Flag.ROSTER + ", or leave the flag out.");
        }
    }

    /** The roster and what is made from it, which may lie among the submissions. */
    static Stream<Path> ownFiles(Call call) {
        return Stream.concat(file(call).stream(), FILES.stream().map(call.out()::resolve));
    }

    /** Refuses before the grading what {@link #write} would refuse after it. */
    void check(OutputFolder out, String assignment) {
        roster.ifPresent(found -> {
            found.check(column.orElse(assignment));
            out.reserve(GROUP, List.of(found.fileName()));
        });
        out.reserve(GROUP, List.of(FeedbackZip.FILE_NAME));
    }

    /** The result with what the roster knows of its time and authors. */
    StudentResult complete(StudentResult result) {
        return roster.map(found -> found.complete(result, language)).orElse(result);
    }

    /** Also removes the files of an earlier run that this one does not make, lest old grades be uploaded. */
    void write(OutputFolder out, List<StudentResult> results) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (roster.isPresent() && !results.isEmpty()) {
            Roster.Filled filled =
                    roster.get().fill(results, column.orElse(results.get(0).assignment()));
            filled.warnings().forEach(terminal::warn);
            files.put(filled.fileName(), filled.bytes());
            warnOfUnusedTimes(results);
        }
        Map<String, List<Person>> recipients =
                worksheet().map(found -> found.people(results)).orElseGet(() -> downloadsRecipients(results));
        if (!recipients.isEmpty()) {
            files.put(FeedbackZip.FILE_NAME, zip(out.path(), recipients));
        }
        out.write(GROUP, files);
        files.keySet().forEach(name -> terminal.say("To upload: " + out.path().resolve(name)));
    }

    private Map<String, List<Person>> downloadsRecipients(List<StudentResult> results) {
        if (results.stream().map(StudentResult::origin).anyMatch(HandBack::isMoodle)) {
            terminal.warn("If this Moodle assignment is for teams, give " + Flag.ROSTER + " before you upload any"
                    + " feedback: only the grading worksheet tells their members.");
        }
        return FeedbackZip.recipients(results);
    }

    /** Shards that had no worksheet judged lateness without it, and a merge changes no score. */
    private void warnOfUnusedTimes(List<StudentResult> results) {
        if (results.stream()
                .filter(result -> result.timing().deadline() != null)
                .anyMatch(result -> !result.timing().equals(complete(result).timing()))) {
            terminal.warn("These grades do not reflect the worksheet's times of handing in. Run each shard again with"
                    + " this " + Flag.ROSTER + ", which grades nothing again, and then merge.");
        }
    }

    private Optional<Roster> worksheet() {
        return roster.filter(found -> found.platform() == Origin.Platform.MOODLE);
    }

    private static boolean isMoodle(@Nullable Origin origin) {
        return origin != null && origin.platform() == Origin.Platform.MOODLE;
    }

    private static Optional<Path> file(Call call) {
        return Optional.ofNullable(call.values().get(Flag.ROSTER)).map(Path::of);
    }

    private static byte[] zip(Path out, Map<String, List<Person>> recipients) {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try {
            FeedbackZip.write(zip, out, recipients);
        } catch (IOException e) {
            throw new UserError(
                    "Cannot read a report in " + out + ": " + Reasons.of(e) + ". Run the same command again.", e);
        }
        return zip.toByteArray();
    }
}
