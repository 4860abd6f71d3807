package bitgrade.harness.run;

import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.result.StudentResult;
import bitgrade.harness.text.UserError;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A shard as it was found in a folder. */
record Part(Path folder, Manifest manifest) {
    static List<Part> allIn(Path folder) {
        return Records.list(Manifest.folderIn(folder)).stream()
                .flatMap(file -> Records.read(file, Manifest.class).stream())
                .map(manifest -> new Part(folder, manifest))
                .toList();
    }

    /** The students whose files are no longer those that the shard wrote. */
    List<String> spoilt() {
        return manifest.seals().keySet().stream()
                .filter(id -> {
                    Stored stored = new Stored(folder, id);
                    return sealedResult(stored).isEmpty() || stored.files().isEmpty();
                })
                .toList();
    }

    Outcome copy(String id, OutputFolder out, @Nullable ResultFiles anew) {
        Stored stored = new Stored(folder, id);
        StudentResult result = sealedResult(stored).orElseThrow(this::changed);
        Optional<StudentResult> earlier = new Stored(out.path(), id).result();
        Map<String, byte[]> files = new LinkedHashMap<>(stored.files().orElseThrow(this::changed));
        if (anew != null) {
            anew.of(result).forEach((name, bytes) -> files.put(Stored.groupOf(id) + "/" + name, bytes));
        }
        out.write(Stored.groupOf(id), files);
        return Outcome.of(result, earlier);
    }

    private Optional<StudentResult> sealedResult(Stored stored) {
        return stored.result()
                .filter(result ->
                        Manifest.sealOf(result).equals(manifest.seals().get(result.student())));
    }

    private UserError changed() {
        return new UserError("The files of shard " + this + " changed during the merge. Merge again.");
    }

    @Override
    public String toString() {
        return manifest.shard() + " in " + folder;
    }
}
