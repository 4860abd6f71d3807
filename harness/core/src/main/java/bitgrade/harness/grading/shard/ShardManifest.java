package bitgrade.harness.grading.shard;

import bitgrade.harness.grading.folder.OutputFolder;
import bitgrade.harness.grading.folder.RecordFiles;
import bitgrade.harness.grading.folder.RunFingerprint;
import bitgrade.harness.grading.folder.Shard;
import bitgrade.harness.intake.UnreadSubmission;
import bitgrade.harness.model.result.ClassResult;
import bitgrade.harness.model.result.StudentResult;
import bitgrade.harness.support.files.AtomicFile;
import bitgrade.harness.support.files.Digest;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a shard tells {@code merge} about itself.
 *
 * @param classHash stands for the whole class, the other shards' students included
 * @param policy stands for the deadline, the extensions and the adjustments
 * @param seals by id, what tells each result from one that another run left
 * @param warnings about the policy, for merge to repeat
 * @param cautions about the exercises; a manifest of an earlier release has none
 */
public record ShardManifest(
        Shard shard,
        @JsonProperty("basis") RunFingerprint run,
        @JsonProperty("cohort") String classHash,
        String policy,
        boolean finished,
        Map<String, String> seals,
        List<String> ungraded,
        List<String> warnings,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> cautions) {
    /** Reads the whole class if it is split, as nothing else shows that two shards had different downloads. */
    public static ShardManifest begun(
            Shard shard,
            RunFingerprint run,
            List<UnreadSubmission> everyone,
            String policyHash,
            List<String> warnings,
            List<String> cautions) {
        Locale language = Locale.forLanguageTag(run.language());
        Digest classHash = new Digest();
        if (shard.count() > 1) {
            everyone.forEach(unread -> classHash.add(RunFingerprint.contentOf(unread.read(language)), unread.handin()));
        }
        return new ShardManifest(
                shard,
                run,
                RunFingerprint.labelled(everyone.size() + " students", classHash.hex()),
                RunFingerprint.labelled("policy", policyHash),
                false,
                Map.of(),
                List.of(),
                warnings,
                cautions);
    }

    public ShardManifest finish(ClassResult results) {
        Map<String, String> sealed = new LinkedHashMap<>();
        results.students().forEach(result -> sealed.put(result.student(), sealOf(result)));
        return new ShardManifest(shard, run, classHash, policy, true, sealed, results.ungraded(), warnings, cautions);
    }

    /** Also drops the manifests of an earlier split into another number of shards. */
    public void write(OutputFolder out) {
        Path folder = folderIn(out.path());
        out.put(folder.resolve(shard.fileName()), RecordFiles.bytes(this));
        for (Path other : RecordFiles.list(folder)) {
            if (other.getFileName().toString().matches("\\d+-of-(?!" + shard.count() + "$)\\d+")) {
                try {
                    Files.deleteIfExists(other);
                } catch (IOException e) {
                    throw AtomicFile.cannotWrite(other, e);
                }
            }
        }
    }

    static Path folderIn(Path out) {
        return out.resolve(RecordFiles.FOLDER).resolve("shards");
    }

    static String sealOf(StudentResult result) {
        return new Digest()
                .add(result.fingerprint(), result.origin(), result.adjustments())
                .hex();
    }

    /** What all the shards of a run have in common, by the name that a message gives it. */
    Map<String, String> terms() {
        Map<String, String> terms = new LinkedHashMap<>();
        terms.put("number of shards", String.valueOf(shard.count()));
        terms.put("class", classHash);
        terms.put("assignment", run.assignment());
        terms.put("assignment's deadline or adjustments", policy);
        terms.put("seed", String.valueOf(run.seed()));
        terms.put("language", run.language());
        terms.put("sandbox", run.walls());
        terms.put("grader", run.grader());
        terms.put("JDK", run.jdk());
        return terms;
    }
}
