package bitgrade.harness.output.export;

import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.model.submission.Origin;
import bitgrade.harness.model.submission.Origin.Person;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** The students' reports, in the zip that Moodle imports as feedback files. */
public final class FeedbackZip {
    public static final String FILE_NAME = "moodle-feedback.zip";
    private static final int LONGEST_NAME = 40;
    // The same results give the same bytes.
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private FeedbackZip() {}

    /** Whom the download alone tells to send each report to. A team's id is no participant's, so teams are left out. */
    public static Map<String, List<Person>> recipients(List<StudentResult> results) {
        Map<String, List<Person>> recipients = new LinkedHashMap<>();
        for (StudentResult result : results) {
            Origin origin = result.origin();
            if (origin != null
                    && origin.platform() == Origin.Platform.MOODLE
                    && !origin.team()
                    && origin.id() != null) {
                recipients.put(result.student(), List.of(new Person(origin.name(), origin.id(), null)));
            }
        }
        return recipients;
    }

    /** Copies each student's report from the output folder, once for each recipient. */
    public static void write(OutputStream to, Path out, Map<String, List<Person>> recipients) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(CloseShieldOutputStream.wrap(to))) {
            for (Map.Entry<String, List<Person>> student : recipients.entrySet()) {
                for (Person person : student.getValue()) {
                    ZipEntry entry = new ZipEntry(entryName(person));
                    entry.setTimeLocal(NO_TIME);
                    zip.putNextEntry(entry);
                    Files.copy(out.resolve("students").resolve(student.getKey()).resolve("report.html"), zip);
                }
            }
        }
    }

    /** Moodle splits the name at underscores and goes by the id alone. It skips a name that starts with a dot. */
    private static String entryName(Person person) {
        String name = person.name()
                .replaceAll("[^\\p{L}\\p{M}\\p{N}-]+", " ")
                .replaceFirst("(.{" + LONGEST_NAME + "}).+", "$1")
                .strip();
        return (name.isEmpty() ? "Participant" : name) + "_" + person.id() + "_assignsubmission_file_report.html";
    }
}
