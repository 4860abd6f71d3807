package bitgrade.harness.grading.folder;

import bitgrade.harness.model.result.ResultJson;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.support.files.PropertiesFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;

/** What an output folder holds of one student. */
public final class StoredStudent {
    private static final String STUDENTS = "students";

    /** No exercise's id has a space. */
    private static final String RUN = "the run";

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

    /** The hash of the code behind each exercise's result, if those results are of this run. */
    public Map<String, String> codeHashes(RunFingerprint run) {
        Properties record = hashes.read(codePath(id))
                .filter(bytes -> hashes.hashes().pending().isEmpty())
                .map(PropertiesFile::read)
                .orElseGet(Properties::new);
        return run.hex().equals(record.remove(RUN))
                ? record.stringPropertyNames().stream()
                        .collect(Collectors.toMap(exercise -> exercise, record::getProperty))
                : Map.of();
    }

    /** The file that {@link #codeHashes} reads, by its path. */
    public static Map<String, byte[]> codeRecord(String id, RunFingerprint run, Map<String, String> codeHashes) {
        Properties record = new Properties();
        record.putAll(codeHashes);
        record.put(RUN, run.hex());
        return Map.of(codePath(id), PropertiesFile.bytes(record));
    }

    private static String codePath(String id) {
        return RecordFiles.FOLDER + "/code/" + id;
    }

    /** Result, reports and sources, if all are whole. */
    public Optional<Map<String, byte[]>> files() {
        return hashes.readAll();
    }
}
