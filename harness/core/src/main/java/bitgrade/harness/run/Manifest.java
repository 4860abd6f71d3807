package bitgrade.harness.run;

import bitgrade.harness.export.AtomicFile;
import bitgrade.harness.intake.Handin;
import bitgrade.harness.result.ClassResult;
import bitgrade.harness.result.StudentResult;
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
 * @param cohort stands for the whole class, the other shards' students included
 * @param policy stands for the deadline, the extensions and the adjustments
 * @param seals by id, what tells each result from one that another run left
 * @param warnings about the policy, for merge to repeat
 */
public record Manifest(
        Shard shard,
        Basis basis,
        String cohort,
        String policy,
        boolean finished,
        Map<String, String> seals,
        List<String> ungraded,
        List<String> warnings) {
    /** Reads the whole class if it is split, as nothing else shows that two shards had different downloads. */
    public static Manifest begun(Shard shard, Basis basis, List<Handin> everyone, Register register) {
        Locale language = Locale.forLanguageTag(basis.language());
        Digest cohort = new Digest();
        if (shard.count() > 1) {
            everyone.forEach(
                    handin -> cohort.add(Basis.contentOf(handin.read(language)), handin.origin(), handin.submitted()));
        }
        return new Manifest(
                shard,
                basis,
                Basis.labelled(everyone.size() + " students", cohort.hex()),
                Basis.labelled("policy", register.hash()),
                false,
                Map.of(),
                List.of(),
                register.warnings());
    }

    public Manifest finish(ClassResult results) {
        Map<String, String> sealed = new LinkedHashMap<>();
        results.students().forEach(result -> sealed.put(result.student(), sealOf(result)));
        return new Manifest(shard, basis, cohort, policy, true, sealed, results.ungraded(), warnings);
    }

    /** Also drops the manifests of an earlier split into another number of shards. */
    public void write(OutputFolder out) {
        Path folder = folderIn(out.path());
        out.put(folder.resolve(shard.fileName()), Records.bytes(this));
        for (Path other : Records.list(folder)) {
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
        return out.resolve(Records.FOLDER).resolve("shards");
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
        terms.put("class", cohort);
        terms.put("assignment", basis.assignment());
        terms.put("assignment's deadline or adjustments", policy);
        terms.put("seed", String.valueOf(basis.seed()));
        terms.put("language", basis.language());
        terms.put("sandbox", basis.walls());
        terms.put("grader", basis.grader());
        terms.put("JDK", basis.jdk());
        return terms;
    }
}
