package bitgrade.harness.grading.batch;

import bitgrade.harness.grading.folder.OutputFolder;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Handin;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Origin.Person;
import bitgrade.harness.output.export.FeedbackZip;
import bitgrade.harness.output.gradebook.Roster;
import bitgrade.harness.support.text.IoReasons;
import bitgrade.harness.support.text.UserError;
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
public final class PlatformUploads {
    private static final String GROUP = "platform";
    static final List<String> FILES = Stream.concat(Roster.FILE_NAMES.stream(), Stream.of(FeedbackZip.FILE_NAME))
            .toList();

    private final Optional<Roster> roster;
    private final Optional<String> column;
    private final Locale language;
    private final ClassListener listener;

    PlatformUploads(OutputOptions options, Locale language, ClassListener listener) {
        this.roster = Optional.ofNullable(options.roster()).map(Roster::read);
        this.column = Optional.ofNullable(options.rosterColumn());
        this.language = language;
        this.listener = listener;
        if (column.isPresent() && (roster.isEmpty() || worksheet().isPresent())) {
            throw new UserError(
                    "--roster-column picks a column of a Canvas gradebook. Give one with --roster, or leave the flag out.");
        }
    }

    /** Refuses before the grading what {@link #write} would refuse after it. */
    public void check(OutputFolder out, String assignment) {
        roster.ifPresent(found -> {
            found.check(column.orElse(assignment));
            out.reserve(GROUP, List.of(found.fileName()));
        });
        out.reserve(GROUP, List.of(FeedbackZip.FILE_NAME));
    }

    /** The facts with what the roster knows of the dates and the authors. */
    Handin complete(Handin handin) {
        return roster.map(found -> found.complete(handin, language)).orElse(handin);
    }

    /** Also removes the files of an earlier run that this one does not make, lest old grades be uploaded. */
    public void write(OutputFolder out, List<StudentResult> results) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (roster.isPresent() && !results.isEmpty()) {
            Roster.Filled filled =
                    roster.get().fill(results, column.orElse(results.get(0).assignment()));
            filled.warnings().forEach(listener::notice);
            files.put(filled.fileName(), filled.bytes());
            warnOfUnusedTimes(results);
        }
        Map<String, List<Person>> recipients =
                worksheet().map(found -> found.people(results)).orElseGet(() -> downloadsRecipients(results));
        if (!recipients.isEmpty()) {
            files.put(FeedbackZip.FILE_NAME, zip(out.path(), recipients));
        }
        out.write(GROUP, files);
        files.keySet().forEach(name -> listener.upload(out.path().resolve(name)));
    }

    private Map<String, List<Person>> downloadsRecipients(List<StudentResult> results) {
        if (results.stream().map(StudentResult::origin).anyMatch(PlatformUploads::isMoodle)) {
            listener.notice("If this Moodle assignment is for teams, give --roster before you upload any"
                    + " feedback: only the grading worksheet tells their members.");
        }
        return FeedbackZip.recipients(results);
    }

    /** Shards that had no worksheet judged lateness without it, and a merge changes no score. */
    private void warnOfUnusedTimes(List<StudentResult> results) {
        if (results.stream()
                .filter(result -> result.timing().deadline() != null)
                .anyMatch(result -> !result.timing()
                        .equals(result.withHandin(complete(result.handin())).timing()))) {
            listener.notice("These grades do not reflect the worksheet's times of handing in. Run each shard again with"
                    + " this --roster, which grades nothing again, and then merge.");
        }
    }

    private Optional<Roster> worksheet() {
        return roster.filter(found -> found.platform() == Origin.Platform.MOODLE);
    }

    private static boolean isMoodle(@Nullable Origin origin) {
        return origin != null && origin.platform() == Origin.Platform.MOODLE;
    }

    private static byte[] zip(Path out, Map<String, List<Person>> recipients) {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try {
            FeedbackZip.write(zip, out, recipients);
        } catch (IOException e) {
            throw new UserError(
                    "Cannot read a report in " + out + ": " + IoReasons.of(e) + ". Run the same command again.", e);
        }
        return zip.toByteArray();
    }
}
