package bitgrade.harness.grading.folder;

import bitgrade.harness.model.result.ResultJson;
import bitgrade.harness.model.result.StudentResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an output folder holds of one student. */
public final class StoredStudent {
    private static final String STUDENTS = "students";

    private final String id;
    private final FileHashes hashes;

    public StoredStudent(Path out, String id) {
        this.id = id;
        this.hashes = new FileHashes(out, groupOf(id));
    }

    /** Everyone who was ever graded into a folder and still has files there. */
    public static List<String> ids(Path out) {
        List<Path> folders = RecordFiles.list(out.resolve(STUDENTS));
        return RecordFiles.list(FileHashes.fileOf(out, STUDENTS)).stream()
                .map(record -> out.resolve(STUDENTS).resolve(record.getFileName()))
                .filter(folders::contains)
                .map(folder -> folder.getFileName().toString())
                .toList();
    }

    /** The name of a student's record, which is also the folder of their reports. */
    public static String groupOf(String id) {
        return STUDENTS + "/" + id;
    }

    /** The result, unless it is missing or is not what was written. */
    public Optional<StudentResult> result() {
        try {
            Optional<byte[]> json = hashes.read(groupOf(id) + "/result.json");
            return json.isEmpty()
                    ? Optional.empty()
                    : Optional.of(ResultJson.read(new String(json.get(), StandardCharsets.UTF_8)));
        } catch (IOException ofAnotherFormat) {
            return Optional.empty();
        }
    }

    /** Result, reports and sources, if all are whole. */
    public Optional<Map<String, byte[]>> files() {
        return hashes.readAll();
    }
}
