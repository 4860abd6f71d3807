package bitgrade.harness.run;

import bitgrade.harness.export.ResultFiles;
import bitgrade.harness.text.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The shards of one whole run, ready to be put together. */
public final class Merge {
    private final List<Part> parts;

    private Merge(List<Part> parts) {
        this.parts = parts;
    }

    /** Refuses, naming every fault, unless the folders hold each shard once, finished and on the same terms. */
    public static Merge of(List<Path> folders) {
        List<Part> parts = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Path folder : folders) {
            List<Part> found = Part.allIn(folder);
            if (!Files.isDirectory(folder)) {
                faults.add(folder + " is not a folder. Check the path.");
            } else if (found.isEmpty()) {
                faults.add(folder + " holds no shard. Give the --out of \"grade --shard\", with its hidden folder "
                        + Records.FOLDER + ".");
            }
            parts.addAll(found);
        }
        parts.sort(Comparator.comparingInt(part -> part.manifest().shard().number()));
        if (!parts.isEmpty()) {
            faults.addAll(Misfits.among(parts));
        }
        if (!faults.isEmpty()) {
            throw new UserError("Nothing was merged.\n" + String.join("\n", faults));
        }
        return new Merge(parts);
    }

    public Locale language() {
        return Locale.forLanguageTag(parts.get(0).manifest().basis().language());
    }

    /**
     * Copies every student's files. Those that are there already are left as they are.
     *
     * @param anew writes the reports again, in place of the shards' own
     */
    public List<Outcome> into(OutputFolder out, @Nullable ResultFiles anew) {
        return parts.stream()
                .flatMap(part -> part.manifest().seals().keySet().stream().map(id -> part.copy(id, out, anew)))
                .toList();
    }

    public List<String> ungraded() {
        return parts.stream()
                .flatMap(part -> part.manifest().ungraded().stream())
                .toList();
    }

    /** About the policy. Every shard has the same. */
    public List<String> warnings() {
        return parts.get(0).manifest().warnings();
    }
}
