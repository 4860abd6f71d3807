package bitgrade.harness.grading.shard;

import bitgrade.harness.grading.folder.OutputFolder;
import bitgrade.harness.grading.folder.RecordFiles;
import bitgrade.harness.grading.folder.StoredStudent;
import bitgrade.harness.grading.folder.StudentOutcome;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.output.export.ResultFiles;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A shard as it was found in a folder. */
record StoredShard(Path folder, ShardManifest manifest) {
    static List<StoredShard> allIn(Path folder) {
        return RecordFiles.list(ShardManifest.folderIn(folder)).stream()
                .flatMap(file -> RecordFiles.read(file, ShardManifest.class).stream())
                .map(manifest -> new StoredShard(folder, manifest))
                .toList();
    }

    /** The students whose files are no longer those that the shard wrote. */
    List<String> spoilt() {
        return manifest.seals().keySet().stream()
                .filter(id -> {
                    StoredStudent stored = new StoredStudent(folder, id);
                    return sealedResult(stored).isEmpty() || stored.files().isEmpty();
                })
                .toList();
    }

    StudentOutcome copy(String id, OutputFolder out, @Nullable ResultFiles anew) {
        StoredStudent stored = new StoredStudent(folder, id);
        StudentResult result = sealedResult(stored).orElseThrow(this::changed);
        Optional<StudentResult> earlier = new StoredStudent(out.path(), id).result();
        Map<String, byte[]> files = new LinkedHashMap<>(stored.files().orElseThrow(this::changed));
        if (anew != null) {
            anew.of(result).forEach((name, bytes) -> files.put(StoredStudent.groupOf(id) + "/" + name, bytes));
        }
        out.write(StoredStudent.groupOf(id), files);
        return StudentOutcome.of(result, earlier);
    }

    private Optional<StudentResult> sealedResult(StoredStudent stored) {
        return stored.result()
                .filter(result ->
                        ShardManifest.sealOf(result).equals(manifest.seals().get(result.student())));
    }

    private UserError changed() {
        return new UserError("The files of shard " + this + " changed during the merge. Merge again.");
    }

    @Override
    public String toString() {
        return manifest.shard() + " in " + folder;
    }
}
