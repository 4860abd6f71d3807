package bitgrade.harness.run;

import bitgrade.harness.result.ResultJson;
import bitgrade.harness.result.StudentResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an output folder holds of one student. */
public final class Stored {
    private static final String STUDENTS = "students";

    private final String id;
    private final Ledger ledger;

    Stored(Path out, String id) {
        this.id = id;
        this.ledger = new Ledger(out, groupOf(id));
    }

    /** Everyone who was ever graded into a folder and still has files there. */
    public static List<String> ids(Path out) {
        List<Path> folders = Records.list(out.resolve(STUDENTS));
        return Records.list(Ledger.fileOf(out, STUDENTS)).stream()
                .map(record -> out.resolve(STUDENTS).resolve(record.getFileName()))
                .filter(folders::contains)
                .map(folder -> folder.getFileName().toString())
                .toList();
    }

    /** The name of a student's record, which is also the folder of their reports. */
    static String groupOf(String id) {
        return STUDENTS + "/" + id;
    }

    /** The result, unless it is missing or is not what was written. */
    Optional<StudentResult> result() {
        try {
            Optional<byte[]> json = ledger.read(groupOf(id) + "/result.json");
            return json.isEmpty()
                    ? Optional.empty()
                    : Optional.of(ResultJson.read(new String(json.get(), StandardCharsets.UTF_8)));
        } catch (IOException ofAnotherFormat) {
            return Optional.empty();
        }
    }

    /** Result, reports and sources, if all are whole. */
    Optional<Map<String, byte[]>> files() {
        return ledger.readAll();
    }
}
