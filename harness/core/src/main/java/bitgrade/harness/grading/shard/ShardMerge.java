package bitgrade.harness.grading.shard;

import bitgrade.harness.grading.folder.OutputFolder;
import bitgrade.harness.grading.folder.RecordFiles;
import bitgrade.harness.grading.folder.StudentOutcome;
import bitgrade.harness.output.export.ResultFiles;
import bitgrade.harness.support.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The shards of one whole run, ready to be put together. */
public final class ShardMerge {
    private final List<StoredShard> parts;

    private ShardMerge(List<StoredShard> parts) {
        this.parts = parts;
    }

    /** Refuses, naming every fault, unless the folders hold each shard once, finished and on the same terms. */
    public static ShardMerge of(List<Path> folders) {
        List<StoredShard> parts = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Path folder : folders) {
            List<StoredShard> found = StoredShard.allIn(folder);
            if (!Files.isDirectory(folder)) {
                faults.add(folder + " is not a folder. Check the path.");
            } else if (found.isEmpty()) {
                faults.add(folder + " holds no shard. Give the --out of \"grade --shard\", with its hidden folder "
                        + RecordFiles.FOLDER + ".");
            }
            parts.addAll(found);
        }
        parts.sort(Comparator.comparingInt(part -> part.manifest().shard().number()));
        if (!parts.isEmpty()) {
            faults.addAll(ShardMismatches.among(parts));
        }
        if (!faults.isEmpty()) {
            throw new UserError("Nothing was merged.\n" + String.join("\n", faults));
        }
        return new ShardMerge(parts);
    }

    public Locale language() {
        return Locale.forLanguageTag(parts.get(0).manifest().run().language());
    }

    /**
     * Copies every student's files. Those that are there already are left as they are.
     *
     * @param anew writes the reports again, in place of the shards' own
     */
    public List<StudentOutcome> into(OutputFolder out, @Nullable ResultFiles anew) {
        return parts.stream()
                .flatMap(part -> part.manifest().seals().keySet().stream().map(id -> part.copy(id, out, anew)))
                .toList();
    }

    public List<String> ungraded() {
        return parts.stream()
                .flatMap(part -> part.manifest().ungraded().stream())
                .toList();
    }

    /** About the exercises. */
    public List<String> cautions() {
        return parts.get(0).manifest().cautions();
    }

    /** About the policy. Every shard has the same. */
    public List<String> warnings() {
        return parts.get(0).manifest().warnings();
    }
}
